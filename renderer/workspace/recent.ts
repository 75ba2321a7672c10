import { changeSettings, settings } from '../shell/settings';

/** Each gets a digit as its mnemonic. */
const RECENT_FILES = 9;

export function rememberFile(path: string): void {
  const others = settings.peek().recent.filter((other) => other !== path);
  changeSettings({ recent: [path, ...others].slice(0, RECENT_FILES) });
}
