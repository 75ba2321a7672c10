import { type DataEncoding, rowStarts } from './data-text';
import { type BitRange, countBelow } from './infoset-map';

/** How data is cut into the rows of the Data pane. */
export interface Rows {
  readonly count: number;
  rangeOf(row: number): BitRange;
  /** A bit past the end is in the last row. */
  rowAt(bit: number): number;
}

/** Finding the line ends in more bytes than this would hold up the window. */
const LINE_SEARCH_LIMIT = 2 * 2 ** 20;

export function fixedRows(totalBits: number, rowBits: number): Rows {
  const count = Math.ceil(totalBits / rowBits);
  return {
    count,
    rangeOf: (row) => ({ startBit: row * rowBits, endBit: Math.min(totalBits, (row + 1) * rowBits) }),
    rowAt: (bit) => Math.max(0, Math.min(count - 1, Math.floor(bit / rowBits))),
  };
}

/** A row ends with its line, or after `columns` characters. The rows of long data are all of one length. */
export function textRows(bytes: Uint8Array, encoding: DataEncoding, columns: number): Rows {
  const totalBits = bytes.length * 8;
  // Four units hold a whole number of characters in UTF-16 and UTF-32.
  if (bytes.length > LINE_SEARCH_LIMIT) return fixedRows(totalBits, (columns - (columns % 4)) * encoding.unitBits);
  const starts = rowStarts(bytes, encoding, columns);
  return {
    count: starts.length,
    rangeOf: (row) => ({ startBit: starts[row] ?? totalBits, endBit: starts[row + 1] ?? totalBits }),
    rowAt: (bit) => Math.max(0, countBelow(starts, bit + 1) - 1),
  };
}
