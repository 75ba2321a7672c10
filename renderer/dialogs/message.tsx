import { failureOf } from '../bridge';
import { Icon } from '../controls/icon';
import { DialogForm, showDialog } from './dialog';

interface Message<Answer extends string> {
  readonly title: string;
  readonly severity: 'info' | 'warning' | 'error';
  readonly text: string;
  /** Smaller lines under the text, such as paths. */
  readonly details?: readonly string[];
  /** The first is the default. */
  readonly buttons?: readonly Answer[];
}

/** Gives the button that was pressed, or nothing if the message was dismissed. */
export function showMessage<const Answer extends string = 'OK'>(message: Message<Answer>): Promise<Answer | undefined> {
  const { title, severity, text, details = [], buttons = ['OK' as Answer] } = message;
  return showDialog<Answer>((close) => (
    <DialogForm
      title={title}
      class="message"
      buttons={buttons.map((label, index) => (
        <button
          key={label}
          type="button"
          class={index === 0 ? 'button primary' : 'button'}
          data-first-focus={index === 0 || undefined}
          onClick={() => close(label)}
        >
          {label}
        </button>
      ))}
    >
      <Icon name={severity} />
      <div role="alert">
        <p>{text}</p>
        {details.map((line) => (
          <p key={line} class="detail">
            {line}
          </p>
        ))}
      </div>
    </DialogForm>
  ));
}

/** Shows the file, place and cause of a failure. It gives true if the user takes the way out that is offered. */
export async function showFailure(title: string, error: unknown, wayOut?: string): Promise<boolean> {
  const { kind, message, fault } = failureOf(error);
  if (kind === 'cancelled') return false;
  const place = [fault?.line && `line ${fault.line}`, fault?.column && `column ${fault.column}`].filter(Boolean);
  const answer = await showMessage({
    title,
    severity: 'error',
    text: fault ? fault.reason.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()) : message,
    details: fault && [[fault.file, ...place].join(', ')],
    buttons: wayOut ? ['Cancel', wayOut] : ['OK'],
  });
  return wayOut !== undefined && answer === wayOut;
}
