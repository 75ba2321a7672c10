import type { LayerDefinition } from '../plugins';
import { asBuffer, readRest } from './look-ahead';

// Line lengths without the CRLF, from RFC 2822 and RFC 5545.
const IMF_PREFERRED_LENGTH = 78;
const IMF_MAX_LENGTH = 998;
const ICALENDAR_MAX_LENGTH = 75;

export const LINE_FOLDED_IMF = lineFolding('lineFolded_IMF', /\r\n(?=[ \t])/g, foldAtWhiteSpace);
export const LINE_FOLDED_ICALENDAR = lineFolding('lineFolded_iCalendar', /\r\n[ \t]/g, foldAnywhere);

/** Folding works on bytes, which are handled here as Latin-1 text. */
function lineFolding(name: string, fold: RegExp, foldLine: (line: string) => string[]): LayerDefinition {
  return {
    namespace: 'urn:org.apache.daffodil.layers.lineFolded',
    name,
    decode: (input) => Buffer.from(readRest(input).toString('latin1').replace(fold, ''), 'latin1'),
    encode(bytes) {
      const lines = asBuffer(bytes)
        .toString('latin1')
        .split(/\r\n|\r|\n/);
      return Buffer.from(lines.flatMap(foldLine).join('\r\n'), 'latin1');
    },
  };
}

function foldAtWhiteSpace(line: string): string[] {
  const pieces: string[] = [];
  let rest = line;
  while (rest.length > IMF_PREFERRED_LENGTH) {
    const cut = findFoldPoint(rest);
    if (cut === undefined) break;
    pieces.push(rest.slice(0, cut));
    rest = rest.slice(cut);
  }
  pieces.push(rest);
  if (pieces.some((piece) => piece.length > IMF_MAX_LENGTH)) {
    throw new Error(`a line has more than ${IMF_MAX_LENGTH} bytes with no space or tab at which to fold it`);
  }
  return pieces;
}

/** The last white space that fits, by preference one with no punctuation after it, or else the first beyond. */
function findFoldPoint(line: string): number | undefined {
  const gaps = [...line.slice(0, IMF_MAX_LENGTH + 1).matchAll(/(?<=[^ \t][ \t]*)[ \t]/g)].map(({ index }) => index);
  const fitting = gaps.filter((gap) => gap < IMF_PREFERRED_LENGTH).reverse();
  return fitting.find((gap) => !/[.,;:!?]/.test(line.charAt(gap + 1))) ?? fitting[0] ?? gaps[0];
}

function foldAnywhere(line: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  do {
    const indent = start === 0 ? '' : ' ';
    const end = characterStart(line, start + ICALENDAR_MAX_LENGTH - indent.length);
    pieces.push(indent + line.slice(start, end));
    start = end;
  } while (start < line.length);
  return pieces;
}

/** Backs up over the continuation bytes of a UTF-8 character, of which there are at most three. */
function characterStart(line: string, offset: number): number {
  for (let start = offset; start >= offset - 3; start--) {
    if ((line.charCodeAt(start) & 0xc0) !== 0x80) return start;
  }
  return offset;
}
