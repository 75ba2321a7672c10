import type { Range } from '../markup/text';

/** Something that the program replaces before the string is shown. */
export interface Placeholder extends Range {
  readonly text: string;
  /** Equal for two placeholders that take the same argument in the same way, such as a first `%s` and `%1$s`. */
  readonly identity: string;
}

const PRINTF = String.raw`%(?<argument>\d+\$|\([\w.]+\))?[-+#0,]*(?:\d+|\*)?(?:\.\d+)?(?<type>(?:hh?|ll?|z)?[sdiufFeEgGxXocSr@])`;
const NAME = String.raw`[\p{L}\p{N}_][\p{L}\p{N}_.\-]*`;
const PLACEHOLDER = new RegExp(
  [
    '%%',
    // Percent-encoding in an address.
    String.raw`(?:%[\dA-F]{2})+`,
    String.raw`(?<named>%[A-Za-z_][\w.]+%|%\{${NAME}\}|\$\{${NAME}\}|\$[A-Z][A-Z_]*\$)`,
    PRINTF,
    // Qt's arguments, and the numbered tags and nested keys of i18next.
    String.raw`(?<numbered>%[1-9](?![\w$]|[.,]\d)|<\/?\d{1,2}\/?>|\$t\([^()]*\))`,
    String.raw`(?<next>\{\})`,
    String.raw`\{\{-?\s*(?<mustache>${NAME})\s*(?:[,|][^{}]*)?\}\}`,
    // The branches of an ICU plural or select are text, although they stand in braces.
    String.raw`\{\s*(?<selector>${NAME})\s*,\s*(?:plural|select|selectordinal|choice)\s*,`,
    String.raw`\{\s*(?<braced>${NAME})\s*(?:[,:!][^{}]*)?\}`,
  ].join('|'),
  'gu',
);

/** Finds the placeholders of printf, .NET, Java, Python, ICU, Qt, Mustache and their like. */
export function placeholdersOf(text: string): Placeholder[] {
  const found: Placeholder[] = [];
  let position = 0;
  let bracePosition = 0;
  let firstSelector = Number.POSITIVE_INFINITY;
  for (const match of text.matchAll(PLACEHOLDER)) {
    const { argument, type, named, mustache, selector, braced, next, numbered } = match.groups ?? {};
    const from = match.index;
    const to = from + match[0].length;
    const add = (identity: string): void => void found.push({ from, to, text: match[0], identity });
    if (type !== undefined) {
      // "50%off" and "100%ig" are words.
      const isWord = !argument && /\d/.test(text[from - 1] ?? '') && /\p{L}/u.test(text[to] ?? '');
      if (!isWord) add(`%${argument ?? `${++position}$`}${type}`);
    } else if (next !== undefined) {
      if (from < firstSelector) add(`{${bracePosition++}}`);
    } else if (named !== undefined || numbered !== undefined) {
      add(match[0]);
    } else if (mustache !== undefined) {
      add(from > firstSelector ? `{${mustache}}` : `{{${mustache}}}`);
    } else if (selector !== undefined) {
      firstSelector = Math.min(firstSelector, from);
      add(`{${selector}}`);
    } else if (braced !== undefined && !(from > firstSelector && isBranch(text, from))) {
      add(`{${braced}}`);
    }
  }
  return found;
}

function isBranch(text: string, from: number): boolean {
  return /[,}]\s*(?:offset:\d+\s*)?=?[\w-]+\s*$/.test(text.slice(Math.max(0, from - 64), from));
}
