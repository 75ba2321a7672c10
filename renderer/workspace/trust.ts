import { computed } from '@preact/signals';
import { showMessage } from '../dialogs/message';
import { changeSettings, settings } from '../shell/settings';
import { project, projectName } from './project';

const NONE: readonly string[] = [];

const listed = computed(() => project.value?.plugins ?? NONE);

export const hasPlugins = computed(() => listed.value.length > 0);

/** Trust is for the plug-ins that the user was shown, so a project that gains another is asked about again. */
export const isTrusted = computed(() => {
  const granted = settings.value.trusted?.find((each) => each.project === project.value?.path)?.plugins ?? NONE;
  return listed.value.every((plugin) => granted.includes(plugin));
});

/** The only plug-ins that the window may name in a request. */
export const trustedPlugins = computed(() => (isTrusted.value ? listed.value : NONE));

/** Asks whether the project's plug-ins may run, unless it has none or they are trusted already. */
export async function askForTrust(): Promise<void> {
  const [path, plugins] = [project.value?.path, listed.value];
  if (path === undefined || isTrusted.value) return;
  const answer = await showMessage({
    title: `Trust ${projectName.value}?`,
    severity: 'warning',
    text: 'This project has plug-ins. They are programs, and can do anything on this computer that you can. Until you trust the project they do not run, and schemas that need them do not compile.',
    details: plugins,
    buttons: ['Not Now', 'Trust'],
  });
  if (answer === 'Trust') record(path, plugins);
}

export function withdrawTrust(): void {
  if (project.value) record(project.value.path, NONE);
}

function record(path: string, plugins: readonly string[]): void {
  const others = settings.peek().trusted?.filter((each) => each.project !== path) ?? [];
  changeSettings({ trusted: plugins.length > 0 ? [...others, { project: path, plugins: [...plugins] }] : others });
}
