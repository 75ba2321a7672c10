import './dialogs.css';
import { type ComponentChildren, createContext, type JSX, render } from 'preact';
import { useContext, useId } from 'preact/hooks';
import { Icon } from '../controls/icon';

const Dismiss = createContext<() => void>(() => undefined);

export function isDialogOpen(): boolean {
  return document.querySelector('dialog[open]') !== null;
}

/** Shows a modal dialog. It gives what its content closes it with, or nothing if it was dismissed. */
export function showDialog<Result>(
  content: (close: (result?: Result) => void) => JSX.Element,
): Promise<Result | undefined> {
  return new Promise((resolve) => {
    const element = document.body.appendChild(document.createElement('dialog'));
    const close = (result?: Result): void => {
      // Closing first gives the focus back.
      element.close();
      render(null, element);
      element.remove();
      resolve(result);
    };
    element.addEventListener('cancel', () => close());
    render(<Dismiss.Provider value={() => close()}>{content(close)}</Dismiss.Provider>, element);
    element.setAttribute('aria-label', element.querySelector('h2')?.textContent ?? '');
    element.showModal();
    const first = element.querySelector<HTMLElement>('[data-first-focus]');
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  });
}

interface FormProps {
  readonly title: string;
  readonly class?: string;
  /** Why the form was not accepted. */
  readonly error?: string;
  /** In place of OK and Cancel. */
  readonly buttons?: ComponentChildren;
  readonly onAccept?: () => void;
  readonly children: ComponentChildren;
}

/** A dialog's frame: its title bar, its body and its buttons. Enter accepts it. */
export function DialogForm({ title, error, buttons, onAccept, children, ...rest }: FormProps): JSX.Element {
  const dismiss = useContext(Dismiss);
  return (
    <form
      class={`dialog-form ${rest.class ?? ''}`}
      onSubmit={(event) => {
        event.preventDefault();
        onAccept?.();
      }}
    >
      <div class="dialog-title">
        <h2>{title}</h2>
        <button type="button" class="tool-button" aria-label="Dismiss" tabIndex={-1} onClick={dismiss}>
          <Icon name="close" />
        </button>
      </div>
      <div class="dialog-body">{children}</div>
      {error && (
        <p class="dialog-error" role="alert">
          <Icon name="error" /> {error}
        </p>
      )}
      {buttons !== null && (
        <div class="dialog-buttons">
          {buttons ?? (
            <>
              <button type="submit" class="button primary">
                OK
              </button>
              <button type="button" class="button" onClick={dismiss}>
                Cancel
              </button>
            </>
          )}
        </div>
      )}
    </form>
  );
}

/** A label and its control, on one line of a dialog. */
export function Field({ label, children }: { label: string; children: (id: string) => JSX.Element }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children(id)}
    </div>
  );
}
