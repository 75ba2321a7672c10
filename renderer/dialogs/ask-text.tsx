import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DialogForm, Field, showDialog } from './dialog';

interface Question {
  readonly title: string;
  readonly label: string;
  readonly initial?: string;
  /** Says what is wrong with an answer, or gives nothing. */
  readonly objection?: (answer: string) => string | undefined | Promise<string | undefined>;
}

export function askText(question: Question): Promise<string | undefined> {
  return showDialog<string>((close) => <TextQuestion {...question} close={close} />);
}

function TextQuestion(props: Question & { close: (answer: string) => void }): JSX.Element {
  const [error, setError] = useState<string>();
  const [draft] = useState({ text: props.initial ?? '' });
  const accept = async (): Promise<void> => {
    const answer = draft.text;
    const objection = await props.objection?.(answer);
    if (objection) setError(objection);
    else props.close(answer);
  };
  return (
    <DialogForm title={props.title} error={error} onAccept={accept}>
      <Field label={props.label}>
        {(id) => (
          <input
            id={id}
            type="text"
            data-first-focus
            value={draft.text}
            onInput={({ currentTarget }) => {
              draft.text = currentTarget.value;
              setError(undefined);
            }}
          />
        )}
      </Field>
    </DialogForm>
  );
}
