import { compileSchema } from '../../dfdl';
import type { Processor } from '../../dfdl/api';
import { fileErrorAt } from '../file-error';
import type { SourceText } from '../source-text';
import { offsetsByBit } from '../utf8-offsets';
import schemaText from './csv.dfdl.xsd?raw';

export interface Cell {
  readonly text: string;
  /** With the quotes and without the delimiter. */
  readonly from: number;
  readonly to: number;
  readonly quoted: boolean;
}

export interface Row {
  /** At least one. */
  readonly cells: readonly Cell[];
  readonly lineEnd: string;
}

const SCHEMA_FILE = '/tagwright/csv.dfdl.xsd';
let processor: Processor | undefined;

/** Parses the file with the bundled DFDL schema for delimited tables. A space in the delimiter may be left out. */
export function readRows(source: SourceText, delimiter: string): Row[] {
  processor ??= compileSchema(SCHEMA_FILE, { sources: { [SCHEMA_FILE]: schemaText } });
  const text = /[\r\n]/.test(source.text.slice(-1)) ? source.text : source.text + source.newline;
  const bytes = Buffer.from(text);
  const offsetOf = offsetsByBit(text, bytes);
  const [mark, space] = delimiter.replace('\t', '%HT;').split(/(?= )/);
  const result = processor.parse(bytes, { variables: { delimiter: space ? `${mark}%SP; ${mark}` : mark } });
  const parsed = result.infoset?.root.children ?? [];
  if (!result.ok) {
    const offset = offsetOf(parsed.at(-1)?.endBit ?? 0);
    const reason = 'A quoted field in this row has no closing quote.';
    throw fileErrorAt('malformed-file', source, offset, reason);
  }
  return parsed.map((row) => {
    const cells = row.children.map((field): Cell => {
      const from = offsetOf(field.startBit);
      const end = offsetOf(field.endBit);
      const to = field.name === 'field' ? text.lastIndexOf(delimiter[0], end - 1) : end;
      const raw = text.slice(from, to);
      const value = field.text ?? '';
      // In `"Hi" she said` the quotes are the writer's own.
      const quoted = raw[0] === '"' && raw === inQuotes(value);
      return { text: quoted || raw[0] !== '"' ? value : raw, from, to, quoted };
    });
    return { cells, lineEnd: text.slice(cells[cells.length - 1].to, offsetOf(row.endBit)) };
  });
}

export function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}
