import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DataExcerpt } from '../../shared/debug/steps';

const BYTES_PER_ROW = 8;
const ROWS_AROUND = 24;

/** The bytes around the position. Those that the step has taken are shaded, and the next is framed. */
export function DataAtStop({ data: { firstByte, bytes, from, to } }: { data: DataExcerpt }): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => scroller.current?.querySelector('.is-next')?.scrollIntoView({ block: 'nearest' }));
  const next = Math.floor(to / 8);
  const end = firstByte + bytes.length;
  const middle = next - (next % BYTES_PER_ROW);
  const starts = Array.from({ length: 2 * ROWS_AROUND }, (_, row) => middle + (row - ROWS_AROUND) * BYTES_PER_ROW);
  const cells = (start: number, show: (byte: number) => string): JSX.Element[] =>
    Array.from({ length: BYTES_PER_ROW }, (_, column) => {
      const offset = start + column;
      const isTaken = from < to && offset * 8 < to && offset * 8 + 8 > from;
      return (
        <span key={offset} class={`${isTaken ? 'is-taken' : ''} ${offset === next ? 'is-next' : ''}`}>
          {offset < end ? show(bytes[offset - firstByte]) : ' '}
        </span>
      );
    });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="data-at-stop" aria-label="Data at the step" tabIndex={0} ref={scroller}>
      {starts
        .filter((start) => start >= firstByte && (start < end || start === middle))
        .map((start) => (
          <div key={start}>
            <span class="offset">{start}</span>
            <span class="hex">{cells(start, (byte) => byte.toString(16).toUpperCase().padStart(2, '0'))}</span>
            <span>{cells(start, (byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '·'))}</span>
          </div>
        ))}
    </section>
  );
}
