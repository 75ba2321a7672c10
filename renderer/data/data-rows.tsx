// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active row
// biome-ignore-all lint/a11y/useSemanticElements: a table's rows cannot be placed freely
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { fixedRows, textRows } from '../../shared/data/data-rows';
import {
  charactersIn,
  type DataCharacter,
  type DataEncoding,
  hexOf,
  LATIN_1,
  visible,
} from '../../shared/data/data-text';
import type { BitRange } from '../../shared/data/infoset-map';
import { VirtualList } from '../controls/virtual-list';

export interface Highlights {
  readonly selected: BitRange | undefined;
  readonly isComputed: ((range: BitRange) => boolean) | undefined;
  readonly cursor: number;
  /** Bits count from the right of a byte. */
  readonly lsbFirst: boolean;
  readonly failedBit: number | undefined;
  readonly leftOverBit: number | undefined;
}

interface Props {
  readonly view: 'hex' | 'text';
  readonly bytes: Uint8Array;
  readonly encoding: DataEncoding;
  readonly highlights: Highlights;
  readonly onPick: (bit: number) => void;
  readonly onActivate: () => void;
}

/** In pixels, as `data.css` lays them out: a character, and a row's offset, margins and scroll bar. */
const CHARACTER_WIDTH = 7.3;
const MARGINS = 110;
/** A byte takes three characters as hex, and one as text. */
const HEX_CHARACTERS = 4;
const HEX_COLUMNS = [32, 16, 8, 4];

/** The data as rows of bytes or of text, with a cursor that the arrow keys move, with Shift by a bit. */
export function DataRows({ view, bytes, encoding, highlights, onPick, onActivate }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(80);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setRoom(Math.max(8, Math.floor((contentRect.width - MARGINS) / CHARACTER_WIDTH))),
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const columns = view === 'text' ? room : (HEX_COLUMNS.find((count) => count * HEX_CHARACTERS <= room) ?? 4);
  const rows = useMemo(
    () => (view === 'text' ? textRows(bytes, encoding, columns) : fixedRows(bytes.length * 8, columns * 8)),
    [view, bytes, encoding, columns],
  );
  const cellsOf = (row: number): DataCharacter[] =>
    view === 'text' ? charactersIn(bytes, encoding, rows.rangeOf(row)) : bytesIn(bytes, rows.rangeOf(row));
  const { cursor, failedBit } = highlights;
  const current = rows.rowAt(cursor);
  const column = cellsOf(current).filter(({ endBit }) => endBit <= cursor).length;

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step || bytes.length === 0) return;
    event.preventDefault();
    const near = [current - 1, current, current + 1].filter((row) => row >= 0 && row < rows.count).flatMap(cellsOf);
    const next = near[near.filter(({ endBit }) => endBit <= cursor).length + step];
    if (event.shiftKey) onPick(Math.max(0, Math.min(bytes.length * 8 - 1, cursor + step)));
    else if (next) onPick(next.startBit);
  };
  const selectRow = (row: number): void => {
    const cells = cellsOf(row);
    if (cells.length > 0) onPick(cells[Math.min(column, cells.length - 1)].startBit);
  };
  const draw = (cells: readonly DataCharacter[]): JSX.Element[] =>
    cells.map((cell) => <Cell key={cell.startBit} cell={cell} highlights={highlights} />);

  return (
    <div class={`data-rows is-${view}`} ref={frame} style={{ '--columns': columns }}>
      {bytes.length === 0 ? (
        <p class="empty-note">The data is empty.</p>
      ) : (
        <VirtualList
          role="grid"
          label="Data"
          context="data"
          count={rows.count}
          selected={current}
          onSelect={selectRow}
          onActivate={onActivate}
          onKeyDown={onKeyDown}
          row={(index, props) => {
            const [cells, range] = [cellsOf(index), rows.rangeOf(index)];
            const pick = ({ target }: MouseEvent): void =>
              onPick(Number((target as HTMLElement).dataset.bit ?? range.startBit));
            const failsAtEnd = index === rows.count - 1 && failedBit !== undefined && failedBit >= bytes.length * 8;
            return (
              <div {...props} key={index} role="row" aria-rowindex={index + 1} onMouseDown={pick}>
                <div role="gridcell" class="data-offset">
                  {Math.floor(range.startBit / 8)}
                </div>
                <div role="gridcell" class={`data-${view}`}>
                  {draw(view === 'text' ? cells.map(seen) : cells)}
                  {failsAtEnd && <span class="is-failed data-end" title="The data ends here" />}
                </div>
                {view === 'hex' && (
                  <div role="gridcell" class="data-gloss">
                    {draw(glossOf(bytes, encoding, range))}
                  </div>
                )}
              </div>
            );
          }}
        />
      )}
    </div>
  );
}

function Cell({
  cell: { startBit, endBit, text },
  highlights,
}: {
  cell: DataCharacter;
  highlights: Highlights;
}): JSX.Element {
  const { selected, isComputed, cursor, failedBit, leftOverBit, lsbFirst } = highlights;
  const holds = (bit: number | undefined): boolean => bit !== undefined && startBit <= bit && bit < endBit;
  const share = (bit: number): number => Math.max(0, Math.min(1, (bit - startBit) / (endBit - startBit)));
  const [from, to] = selected ? [share(selected.startBit), share(selected.endBit)] : [0, 0];
  const marks = [
    from < to && 'is-selected',
    isComputed?.({ startBit, endBit }) && 'is-computed',
    holds(cursor) && 'is-cursor',
    holds(failedBit) && 'is-failed',
    leftOverBit !== undefined && endBit > leftOverBit && 'is-left-over',
  ];
  // A byte that is only partly selected is shaded over that part.
  const [left, right] = lsbFirst ? [1 - to, 1 - from] : [from, to];
  const style = from < to && to - from < 1 ? { '--from': `${left * 100}%`, '--to': `${right * 100}%` } : undefined;
  return (
    <span class={marks.filter(Boolean).join(' ')} style={style} data-bit={startBit}>
      {text}
    </span>
  );
}

function bytesIn(bytes: Uint8Array, { startBit, endBit }: BitRange): DataCharacter[] {
  return Array.from(bytes.subarray(startBit / 8, endBit / 8), (byte, at) => ({
    startBit: startBit + at * 8,
    endBit: startBit + at * 8 + 8,
    text: hexOf(byte),
  }));
}

function seen(character: DataCharacter): DataCharacter {
  return { ...character, text: visible(character.text) };
}

/** The text beside a row of hex. Most bytes of binary data are no text, and a dot for each is the quietest. */
function glossOf(bytes: Uint8Array, encoding: DataEncoding, range: BitRange): DataCharacter[] {
  const characters = charactersIn(bytes, encoding.unitBits === 8 ? encoding : LATIN_1, range);
  return characters.map((each) => ({ ...each, text: /[\p{C}\uFFFD]/u.test(each.text) ? '·' : each.text }));
}
