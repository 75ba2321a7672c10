import { readFileSync } from 'node:fs';
import { findEncoding } from '../io/encoding';
import type { XmlNode } from '../schema/xml';
import { parseLiteral, partText } from '../text/literal';
import { CaseFailure, choose } from './suite';

export interface TestData {
  /** The unused bits of the last byte are zero. */
  readonly bytes: Uint8Array;
  readonly bitLength: number;
}

/** Codes of one width, each in a byte of its own. */
interface Run {
  readonly codes: Uint8Array;
  readonly width: number;
}

/** Any other percent sign is just text. */
const ENTITY = /(%%|%#r[0-9a-fA-F]{2};|%#x[0-9a-fA-F]+;|%#\d+;|%[A-Z][A-Z0-9]*[*+]?;)/;

/** The data that a `document` describes. `locate` finds a file or fails the case. */
export function readDocument(document: XmlNode, locate: (location: string) => string): TestData {
  const parts = document.children.filter((child) => child.name === 'documentPart');
  if (parts.length === 0) return pack([{ runs: textRuns(document), leastFirst: false }]);
  if (document.text.trim() !== '') throw new CaseFailure('A document has either text or documentParts, not both.');
  const orders = [document, ...parts].map((node) => node.attributes.get('bitOrder'));
  const commonOrder = orders.find((order) => order !== undefined) ?? 'MSBFirst';
  return pack(
    parts.map((part) => ({
      runs: runsOf(part, locate),
      leastFirst: choose('bitOrder', part.attributes.get('bitOrder') ?? commonOrder, {
        MSBFirst: false,
        LSBFirst: true,
      }),
    })),
  );
}

function runsOf(part: XmlNode, locate: (location: string) => string): Run[] {
  const readers: Record<string, () => Run[]> = {
    text: () => textRuns(part),
    byte: () => digitRuns(part, part.text.replace(/[^0-9a-f]/gi, '').replace(/./g, hexDigitBits)),
    bits: () => digitRuns(part, part.text.replace(/[^01]/g, '')),
    file: () => [{ codes: readFileSync(locate(part.text.trim())), width: 8 }],
  };
  return choose('type', part.attributes.get('type') ?? 'text', readers)();
}

function hexDigitBits(digit: string): string {
  return Number.parseInt(digit, 16).toString(2).padStart(4, '0');
}

/** Cuts binary digits into bytes, from the right where the part is written right to left. */
function digitRuns(part: XmlNode, digits: string): Run[] {
  const fromRight = choose('byteOrder', part.attributes.get('byteOrder') ?? 'LTR', { LTR: false, RTL: true });
  const spare = digits.length % 8;
  const bytes = Uint8Array.from({ length: (digits.length - spare) / 8 }, (_, index) => {
    const start = fromRight ? digits.length - 8 * (index + 1) : 8 * index;
    return Number.parseInt(digits.slice(start, start + 8), 2);
  });
  const rest = fromRight ? digits.slice(0, spare) : digits.slice(digits.length - spare);
  return [
    { codes: bytes, width: 8 },
    { codes: Uint8Array.of(Number.parseInt(`0${rest}`, 2)), width: spare },
  ];
}

function textRuns({ attributes, text }: XmlNode): Run[] {
  const name = attributes.get('encoding') ?? 'UTF-8';
  const encoding = findEncoding(name);
  if (!encoding) throw new CaseFailure(`The document's encoding "${name}" is not known.`);
  const width = Math.min(encoding.unitBits, 8);
  if (attributes.get('replaceDFDLEntities') !== 'true') return [{ codes: encoding.encode(text), width }];
  return text.split(ENTITY).map((piece, index) => {
    if (index % 2 === 0) return { codes: encoding.encode(piece), width };
    const [entity] = parseLiteral(piece, ['bytes']).parts;
    if (entity.kind === 'byte') return { codes: Uint8Array.of(entity.value), width: 8 };
    return { codes: encoding.encode(partText(entity, '')), width };
  });
}

function pack(parts: readonly { runs: Run[]; leastFirst: boolean }[]): TestData {
  const bitLength = parts.flatMap(({ runs }) => runs).reduce((sum, { codes, width }) => sum + codes.length * width, 0);
  const bytes = new Uint8Array(Math.ceil(bitLength / 8));
  let position = 0;
  for (const { runs, leastFirst } of parts) {
    for (const { codes, width } of runs) {
      if (width === 8 && position % 8 === 0) {
        bytes.set(codes, position / 8);
        position += codes.length * 8;
        continue;
      }
      for (const code of codes) {
        for (let index = 0; index < width; index++, position++) {
          const bit = (code >> (leastFirst ? index : width - 1 - index)) & 1;
          bytes[Math.floor(position / 8)] |= bit << (leastFirst ? position % 8 : 7 - (position % 8));
        }
      }
    }
  }
  return { bytes, bitLength };
}
