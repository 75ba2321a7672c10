import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { DialogForm, showDialog } from './dialog';

export interface Choice<Value> {
  readonly label: string;
  /** Shown at the right, such as a shortcut. */
  readonly hint?: string;
  /** It is listed last, and cannot be picked. */
  readonly isDisabled?: boolean;
  readonly value: Value;
}

interface Props<Value> {
  readonly title: string;
  readonly choices: readonly Choice<Value>[];
  readonly close: (value: Value) => void;
}

/** A list that typing narrows down. */
export function quickPick<Value>(title: string, choices: readonly Choice<Value>[]): Promise<Value | undefined> {
  return showDialog<Value>((close) => <QuickPick title={title} choices={choices} close={close} />);
}

/** The choices that hold every word typed. Of those, the shortest is the closest match. */
function matching<Value>(choices: readonly Choice<Value>[], typed: string): readonly Choice<Value>[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  return choices
    .filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)))
    .sort((a, b) => (words.length > 0 ? a.label.length - b.label.length : 0))
    .sort((a, b) => Number(a.isDisabled ?? false) - Number(b.isDisabled ?? false));
}

function QuickPick<Value>({ title, choices, close }: Props<Value>): JSX.Element {
  const id = useId();
  const typed = useSignal('');
  const selected = useSignal(0);
  const shown = matching(choices, typed.value);
  useLayoutEffect(() => {
    document.getElementById(`${id}-${selected.value}`)?.scrollIntoView({ block: 'nearest' });
  });
  const accept = (): void => {
    const choice = matching(choices, typed.value)[selected.value];
    if (choice && !choice.isDisabled) close(choice.value);
  };
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -10, PageDown: 10 }[event.key];
    if (!step) return;
    event.preventDefault();
    selected.value = Math.max(0, Math.min(shown.length - 1, selected.value + step));
  };
  return (
    <DialogForm title={title} class="quick-pick" buttons={null} onAccept={accept}>
      <input
        type="text"
        role="combobox"
        data-first-focus
        placeholder="Type to search"
        aria-label={title}
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-activedescendant={shown.length > 0 ? `${id}-${selected.value}` : undefined}
        onKeyDown={move}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
          selected.value = 0;
        }}
      />
      <div id={id} role="listbox" aria-label={title} hidden={shown.length === 0}>
        {shown.map(({ label, hint, isDisabled, value }, index) => (
          <div
            key={label}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === selected.value}
            aria-disabled={isDisabled}
            onMouseUp={() => isDisabled || close(value)}
          >
            <span>{label}</span>
            <kbd>{hint}</kbd>
          </div>
        ))}
      </div>
      {shown.length === 0 && <p class="empty-note">Nothing matches.</p>}
    </DialogForm>
  );
}
