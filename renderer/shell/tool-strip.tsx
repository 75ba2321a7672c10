import { useComputed } from '@preact/signals';
import { Fragment, type JSX } from 'preact';
import { Icon } from '../controls/icon';
import { allCommands, type Command, isEnabled, runCommand, withoutMnemonic } from './commands';
import { shortcutOf } from './shortcuts';

export function ToolStrip(): JSX.Element {
  const commands = allCommands()
    .filter(({ toolGroup }) => toolGroup !== undefined)
    .sort((a, b) => (a.toolGroup ?? 0) - (b.toolGroup ?? 0));
  return (
    <header>
      <div class="tool-strip" role="toolbar" aria-label="Standard" onKeyDown={moveAlong}>
        {commands.map((command, index) => (
          <Fragment key={command.id}>
            {index > 0 && commands[index - 1].toolGroup !== command.toolGroup && <span class="separator" />}
            <CommandButton command={command} tabIndex={index === 0 ? 0 : -1} />
          </Fragment>
        ))}
      </div>
    </header>
  );
}

function CommandButton({ command, tabIndex }: { command: Command; tabIndex: number }): JSX.Element {
  const disabled = useComputed(() => !isEnabled(command)).value;
  const label = withoutMnemonic(command.label).replace('…', '');
  const shortcut = shortcutOf(command);
  return (
    <button
      type="button"
      class="tool-button"
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      tabIndex={tabIndex}
      disabled={disabled}
      // The command is for whatever has the focus, so a click must not take it.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => runCommand(command.id)}
    >
      <Icon name={command.icon ?? 'circle'} />
    </button>
  );
}

function moveAlong(event: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  const buttons = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('button:enabled')];
  buttons.at((buttons.indexOf(event.target as HTMLElement) + step) % buttons.length)?.focus();
}
