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
}

export interface Row {
  /** At least one. */
  readonly cells: readonly Cell[];
  readonly lineEnd: string;
}

const SCHEMA_FILE = '/tagwright/csv.dfdl.xsd';
let processor: Processor | undefined;

/** Parses the file with the bundled DFDL schema for delimited tables. */
export function readRows(source: SourceText, delimiter: string): Row[] {
  processor ??= compileSchema(SCHEMA_FILE, { sources: { [SCHEMA_FILE]: schemaText } });
  const text = /[\r\n]/.test(source.text.slice(-1)) ? source.text : source.text + source.newline;
  const bytes = Buffer.from(text);
  const offsetOf = offsetsByBit(text, bytes);
  const result = processor.parse(bytes, { variables: { delimiter: delimiter === '\t' ? '%HT;' : delimiter } });
  const parsed = result.infoset?.root.children ?? [];
  if (!result.ok) {
    const offset = offsetOf(parsed.at(-1)?.endBit ?? 0);
    const reason = 'A quoted field in this row has no closing quote, or has text after it.';
    throw fileErrorAt('malformed-file', source, offset, reason);
  }
  return parsed.map((row) => {
    const cells = row.children.map(({ name, text = '', startBit, endBit }) => ({
      text,
      from: offsetOf(startBit),
      to: offsetOf(endBit) - (name === 'field' ? delimiter.length : 0),
    }));
    return { cells, lineEnd: text.slice(cells[cells.length - 1].to, offsetOf(row.endBit)) };
  });
}
