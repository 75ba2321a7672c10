import { isDialogOpen } from '../dialogs/dialog';
import { allCommands, type Command, isEnabled, runCommand } from './commands';
import { describeKeys, matchesKeys } from './keys';

const IS_MAC = navigator.userAgent.includes('Macintosh');

export function shortcutOf({ keys }: Command): string | undefined {
  return keys && describeKeys(keys[0], IS_MAC);
}

/** Keys that the focused control has not used go to the commands. */
export function connectShortcuts(): void {
  window.addEventListener('keydown', (event) => {
    const isTyping = event.key.length === 1 && !event.ctrlKey && !event.metaKey && !event.altKey;
    if (isTyping || event.defaultPrevented || event.isComposing || isDialogOpen()) return;
    const command = allCommands().find(
      (candidate) =>
        !candidate.role &&
        candidate.keys?.some((keys) => matchesKeys(keys, event, IS_MAC)) &&
        (!candidate.keysOn || (event.target as Element).matches(candidate.keysOn)) &&
        isEnabled(candidate),
    );
    if (!command) return;
    event.preventDefault();
    void runCommand(command.id);
  });
}
