import type { JSX } from 'preact';
import { type ByteChange, isLoss, type Rewrite } from '../../shared/data/data-file';
import { charactersIn, type DataEncoding, hexOf, looksLikeText, spelledOut } from '../../shared/data/data-text';
import { DialogForm, showDialog } from '../dialogs/dialog';

const CONTEXT_BYTES = { text: 16, hex: 4 };
const SHOWN_BYTES = 24;
const SHOWN_VALUES = 5;

/** Shows what a save changes apart from the user's edits, and gives true if the user wants it all the same. */
export async function confirmRewrite(
  name: string,
  { verdict, changes, hasMoreChanges, recomputed, problems }: Rewrite,
  original: Uint8Array,
  encoding: DataEncoding,
): Promise<boolean> {
  const isText = encoding.unitBits === 8 && looksLikeText(original, encoding);
  const values = [
    ...recomputed.map(({ name, oldValue, value }) => `${name} is computed, and changes from ${oldValue} to ${value}.`),
    ...problems.filter(isLoss).map(({ message }) => message),
  ];
  const answer = await showDialog<boolean>((close) => (
    <DialogForm
      title={`Saving rewrites parts of ${name}`}
      class="rewrite"
      buttons={
        <>
          <button type="button" class="button" onClick={() => close(true)}>
            Save
          </button>
          <button type="button" class="button primary" data-first-focus onClick={() => close()}>
            Cancel
          </button>
        </>
      }
    >
      <p>
        {verdict === 'equivalent'
          ? 'Even without your edits, the schema writes this file differently. The infoset stays the same.'
          : 'Even without your edits, the schema writes this file differently, and some values change.'}
      </p>
      {values.slice(0, SHOWN_VALUES).map((line) => (
        <p key={line} class="detail">
          {line}
        </p>
      ))}
      {values.length > SHOWN_VALUES && <p class="detail">More values change.</p>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section class="record-table" aria-label="Differences" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Byte</th>
              <th>In the file</th>
              <th>After saving</th>
            </tr>
          </thead>
          <tbody>
            {changes.map((change) => (
              <Difference key={change} change={change} original={original} encoding={isText ? encoding : undefined} />
            ))}
          </tbody>
        </table>
      </section>
      {hasMoreChanges && <p class="detail">There are more differences after these.</p>}
    </DialogForm>
  ));
  return answer === true;
}

function Difference(props: { change: ByteChange; original: Uint8Array; encoding?: DataEncoding }): JSX.Element {
  const { change, original, encoding } = props;
  const { offset, removed, added, leading, trailing } = change;
  const show = (bytes: Uint8Array): string => {
    const shown = bytes.subarray(0, SHOWN_BYTES);
    const pieces = encoding
      ? charactersIn(shown, encoding, { startBit: 0, endBit: Infinity }).map(({ text }) => spelledOut(text))
      : Array.from(shown, (byte) => `${hexOf(byte)} `);
    return pieces.join('') + (bytes.length > SHOWN_BYTES ? '…' : '');
  };
  const margin = CONTEXT_BYTES[encoding ? 'text' : 'hex'];
  const end = offset + removed.length;
  const before = show(original.subarray(Math.max(0, offset - margin), offset));
  const after = show(original.subarray(end, end + margin));
  return (
    <tr>
      <td>{offset.toLocaleString('en')}</td>
      <td>
        {before}
        <del>{show(removed)}</del>
        {after}
      </td>
      <td>
        {show(leading.subarray(-margin))}
        <ins>{show(added)}</ins>
        {show(trailing.subarray(0, margin))}
      </td>
    </tr>
  );
}
