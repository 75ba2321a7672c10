import type { JSX } from 'preact';
import type { Highlights } from './data-rows';

/** Enough for 32 bits that start anywhere. */
const MOST_BYTES = 5;

interface Props {
  readonly bytes: Uint8Array;
  readonly highlights: Highlights;
  readonly onPick: (bit: number) => void;
}

/** The bits of the selection, if it is short, or else of the byte at the cursor. The keyboard reaches them from the rows. */
export function BitStrip({ bytes, highlights: { selected, cursor, lsbFirst }, onPick }: Props): JSX.Element | null {
  const { startBit = cursor, endBit = cursor } = selected ?? {};
  const [first, end] = [Math.floor(startBit / 8), Math.ceil(endBit / 8)];
  const isShort = end > first && end - first <= MOST_BYTES;
  const offsets = isShort ? Array.from({ length: end - first }, (_, at) => first + at) : [Math.floor(cursor / 8)];
  const shown = offsets.filter((offset) => offset < bytes.length);
  const digitsOf = (offset: number): string => bytes[offset].toString(2).padStart(8, '0');
  if (shown.length === 0) return null;
  return (
    <span class="bit-strip" role="img" aria-label={`Bits ${shown.map(digitsOf).join(' ')}`}>
      {shown.map((offset) => (
        <span key={offset}>
          {Array.from(digitsOf(offset), (digit, column) => {
            const bit = offset * 8 + (lsbFirst ? 7 - column : column);
            const marks = `${startBit <= bit && bit < endBit ? 'is-selected' : ''} ${bit === cursor ? 'is-cursor' : ''}`;
            return (
              <span key={bit} class={marks} aria-hidden="true" onMouseDown={() => onPick(bit)}>
                {digit}
              </span>
            );
          })}
        </span>
      ))}
    </span>
  );
}
