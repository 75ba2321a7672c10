import type { TextChange } from '../../../shared/markup/text';
import type { SourceText } from '../source-text';
import { DELIMITER_LINE, delimiterOf, type Layout, layoutOf } from './csv-layout';
import { inQuotes, type Row, readRows } from './csv-table';
import { insertion, invalidEdit, type StoredEntry, type StoredStrings, splitKey } from './format';
import { appendLines, removal } from './lines';

interface Table {
  readonly source: SourceText;
  readonly delimiter: string;
  readonly layout: Layout;
}

/** CSV and TSV. Titles, the header and rows without a key are not strings. */
export function readCsv(source: SourceText): StoredStrings {
  const delimiter = delimiterOf(source.path, source.text);
  const rows = readRows(source, delimiter).slice(DELIMITER_LINE.test(source.text) ? 1 : 0);
  const layout = layoutOf(rows.map(({ cells }) => cells.map(({ text }) => text)));
  const table = { source, delimiter, layout };
  const shortest = layout.header < 0 ? 2 : 1;
  const body = rows
    .slice(layout.header + 1)
    .filter(({ cells }) => cells.length >= shortest && cells[layout.key]?.text.trim());
  return {
    entries: body.flatMap((row) => layout.values.map((column) => entryOf(table, row, column))),
    add: (key, value) => [addRow(table, body.at(-1) ?? rows[layout.header], key, value)],
  };
}

/** Whether a table says of itself that it holds strings, as opposed to any other data. */
export function hasStringHeader(source: SourceText): boolean {
  const delimiter = delimiterOf(source.path, source.text);
  const rows = source.text.split(/\r\n?|\n/).map((line) => line.replaceAll('"', '').split(delimiter));
  return layoutOf(rows).header >= 0;
}

function entryOf(table: Table, row: Row, { index, name }: Layout['values'][number]): StoredEntry {
  const { source, layout } = table;
  const { cells } = row;
  const end = cells[cells.length - 1].to;
  const suffix = layout.values.length > 1 ? `[${name}]` : '';
  const textAt = (column: number | undefined): string | undefined => {
    const cell = column === undefined ? undefined : cells[column];
    // A line break in a cell is often converted along with the file's own.
    return cell?.text.replaceAll(row.lineEnd, '\n');
  };
  return {
    key: cells[layout.key].text.trim() + suffix,
    value: textAt(index) ?? '',
    offset: cells[index] ? cells[index].from + Number(cells[index].quoted) : end,
    comment: (layout.comment !== index && textAt(layout.comment)) || undefined,
    source: layout.source === index ? undefined : textAt(layout.source),
    set: (value) => [writeCell(table, row, index, value)],
    rename: (key) => {
      if (!key.endsWith(suffix)) throw invalidEdit(source, `The key of this column has to end in ${suffix}.`);
      return [writeCell(table, row, layout.key, key.slice(0, key.length - suffix.length))];
    },
    remove: () => [removal(source.text, cells[0].from, end)],
  };
}

function writeCell(table: Table, { cells, lineEnd }: Row, index: number, value: string): TextChange {
  const cell = cells[index];
  const stored = lineEnd === '\r\n' && !cell?.text.includes(lineEnd) ? value.replaceAll('\r\n', '\r\r\n') : value;
  const text = cell?.text.includes(lineEnd) ? stored.replaceAll('\n', lineEnd) : stored;
  if (cell) return { from: cell.from, to: cell.to, insert: quote(table, text, cell.quoted) };
  const padding = table.delimiter.repeat(index - cells.length + 1);
  return insertion(cells[cells.length - 1].to, padding + quote(table, text, false));
}

function addRow(table: Table, model: Row | undefined, key: string, value: string): TextChange {
  const { source, delimiter, layout } = table;
  const { name, part } = layout.values.length > 1 ? splitKey(key) : { name: key, part: layout.values[0].name };
  const column = layout.values.find((each) => each.name === part);
  if (!column) {
    const endings = layout.values.map((each) => `[${each.name}]`).join(', ');
    throw invalidEdit(source, `The key has to end in the name of a column: ${endings}.`);
  }
  const width = Math.max(model?.cells.length ?? 0, layout.key + 1, column.index + 1);
  const stored = source.newline === '\r\n' ? value.replaceAll('\r\n', '\r\r\n') : value;
  const quotesAll = model?.cells.every(({ quoted }) => quoted) ?? false;
  const texts = Array.from({ length: width }, (_, at) =>
    at === layout.key ? name : at === column.index ? stored : '',
  );
  return appendLines(source, [texts.map((text) => quote(table, text, quotesAll)).join(delimiter)]);
}

function quote({ delimiter }: Table, text: string, always: boolean): string {
  // Many readers of TSV know nothing of quoting, so there a quote inside a value is left alone.
  const special = delimiter === '\t' ? /^"|[\r\n]/ : /["\r\n]/;
  const needed = text.includes(delimiter[0]) || special.test(text) || (delimiter.endsWith(' ') && text[0] === ' ');
  return always || needed ? inQuotes(text) : text;
}
