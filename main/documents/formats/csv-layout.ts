import { isEnglish, isLanguageTag } from '../language-tags';

/** Which column holds what. */
export interface Columns {
  readonly key: number;
  /** With several, each has its heading as a name. */
  readonly values: readonly { readonly index: number; readonly name: string }[];
  readonly source?: number;
  readonly comment?: number;
}

export interface Layout extends Columns {
  /** The index of the header row, or -1. */
  readonly header: number;
}

const DELIMITERS = [',', ';', '\t', '|'];

/** How far down a header is looked for, below titles and empty rows. */
const HEADER_SEARCH_ROWS = 20;
const SAMPLE_LENGTH = 64 * 1024;

/** Excel's way of naming the delimiter, on the first line. */
export const DELIMITER_LINE = /^sep=([,;\t|])[\r\n]/i;

const KEY_HEADINGS = [/^((string|message|resource|text) ?)?(keys?|id|identifier)$/, /^(name|schlüssel|clé|clave)$/];
const VALUE_HEADING = /^(value|text|translation|translated|target|string|message|content|wert|valeur|valor)( ?text)?$/;
const SOURCE_HEADING = /^(source|original|default)( ?(text|string))?$/;
const COMMENT_HEADING = /^((developer|translator) ?)?(comments?|notes?|description|context|kommentar)$/;

export function delimiterOf(path: string, text: string): string {
  const named = DELIMITER_LINE.exec(text)?.[1];
  if (named) return named;
  const usual = /\.csv$/i.test(path) ? ',' : '\t';
  const candidates = [usual, ...DELIMITERS.filter((delimiter) => delimiter !== usual)];
  const sample = text.slice(0, SAMPLE_LENGTH);
  const lines = sample.split(/\r\n?|\n/);
  const cellsOf = (line: string, delimiter: string): string[] => line.replaceAll('"', '').split(delimiter);
  for (const line of lines.slice(0, HEADER_SEARCH_ROWS)) {
    const delimiter = candidates.find((each) => isCertainHeader(cellsOf(line, each)));
    // A header typed as `key, value` shows that the space belongs to the delimiter.
    if (delimiter)
      return delimiter !== '\t' &&
        line
          .split(delimiter)
          .slice(1)
          .every((cell) => cell[0] === ' ')
        ? `${delimiter} `
        : delimiter;
  }
  // Values hold commas of their own, but keys hardly do, so the first delimiter of each row tells.
  const unquoted = sample.replace(/(?<=^|[,;\t|\r\n])"[^"]*(?:""[^"]*)*"/g, '').split(/[\r\n]/);
  const firsts = unquoted.map((line) => /[,;\t|]/.exec(line)?.[0]);
  const votes = (delimiter: string): number => firsts.filter((first) => first === delimiter).length;
  return candidates.reduce((best, delimiter) => (votes(delimiter) > votes(best) ? delimiter : best));
}

/** Without a header, the key comes first and the value second. */
export function layoutOf(rows: readonly (readonly string[])[]): Layout {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const first = top.findIndex((cells) => cells.filter((cell) => cell.trim()).length > 1);
  const certain = top.findIndex(isCertainHeader);
  const header = certain < 0 && first >= 0 && isLikelyHeader(top[first]) ? first : certain;
  return header < 0 ? { header, key: 0, values: [{ index: 1, name: '' }] } : { header, ...columnsOf(top[header]) };
}

function headingOf(cell: string): string {
  return cell
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
}

function keyColumnOf(headings: readonly string[]): number {
  const found = KEY_HEADINGS.map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  return found.find((index) => index >= 0) ?? -1;
}

function isCertainHeader(cells: readonly string[]): boolean {
  const headings = cells.map(headingOf);
  const key = keyColumnOf(headings);
  const namesValues = (heading: string): boolean =>
    VALUE_HEADING.test(heading) || SOURCE_HEADING.test(heading) || isLanguageTag(heading.replace(' ', '-'));
  return key >= 0 && headings.some((heading, index) => index !== key && namesValues(heading));
}

function isLikelyHeader(cells: readonly string[]): boolean {
  const headings = cells.map(headingOf);
  const has = (pattern: RegExp): boolean => headings.some((heading) => pattern.test(heading));
  const namesLanguages = cells.length > 2 && cells.slice(1).every((cell) => isLanguageTag(cell.trim()));
  return KEY_HEADINGS[0].test(headings[0]) || (has(SOURCE_HEADING) && has(VALUE_HEADING)) || namesLanguages;
}

function columnsOf(cells: readonly string[]): Columns {
  const headings = cells.map(headingOf);
  const key = Math.max(0, keyColumnOf(headings));
  const find = (test: (heading: string) => boolean): number | undefined => {
    const index = headings.findIndex((heading, at) => at !== key && test(heading));
    return index < 0 ? undefined : index;
  };
  const comment = find((heading) => COMMENT_HEADING.test(heading));
  const original = find((heading) => SOURCE_HEADING.test(heading));
  const value = find((heading) => VALUE_HEADING.test(heading));
  const others = cells
    .map((cell, index) => ({ index, name: cell.trim() }))
    .filter(({ index, name }) => name !== '' && ![key, comment, original].includes(index));
  const languages = others.filter(({ name }) => isLanguageTag(name));
  const named = value === undefined ? (languages.length > 0 ? languages : others) : [{ index: value, name: '' }];
  const values = named.length > 0 ? named : [{ index: original ?? comment ?? 1, name: '' }];
  const english = find((heading) => heading === 'english' || isEnglish(heading.replace(' ', '-')));
  const source = original ?? english ?? (SOURCE_HEADING.test(headings[key]) ? key : undefined);
  return { key, values, source, comment };
}
