import { type Placeholder, placeholdersOf } from '../../shared/checking/placeholders';
import type { Problem, QuickFix } from '../../shared/checking/problems';
import { nameKey, type Syntax } from '../../shared/markup/syntax';
import type { Range } from '../../shared/markup/text';
import { insertFix, replaceFix } from './fixes';
import type { MarkupAnalysis } from './markup-analysis';
import type { NestedElement } from './nesting';

/** Attributes whose values are prose, and so are translated. */
const TRANSLATED_ATTRIBUTES =
  /^(title|alt|placeholder|label|summary|example|aria-.*|lang|hreflang|dir|disp\w*|equiv.*)$/i;

const HAS_BRANCHES = /\{\s*[^\s{},]+\s*,\s*(?:plural|select|selectordinal|choice)\s*,/;

/** Warns of each tag and placeholder that a translation lacks, adds or alters. Their order is the translator's. */
export function translationProblems(
  translation: MarkupAnalysis,
  original: MarkupAnalysis,
  syntax: Syntax,
  isPluralForm: boolean,
): Problem[] {
  return [
    ...tagDifferences(translation, original, syntax),
    ...placeholderDifferences(translation, original, isPluralForm),
  ];
}

function tagDifferences(translation: MarkupAnalysis, original: MarkupAnalysis, syntax: Syntax): Problem[] {
  const nameOf = ({ name }: NestedElement): string => nameKey(syntax, name);
  const signatureOf = (element: NestedElement): string => {
    const fixed = element.start.attributes.filter(({ name }) => !TRANSLATED_ATTRIBUTES.test(name));
    // Placeholders in a value are compared with the others, where a changed position is understood.
    const shape = (value = ''): string => value.replace(/%\d+\$/g, '%').trim();
    return JSON.stringify([
      nameOf(element),
      fixed.map(({ name, value }) => [nameKey(syntax, name), shape(value)]).sort(),
    ]);
  };
  // A language may have more or fewer plural forms than its source, each with the same tags.
  const counted = ({ elements }: MarkupAnalysis): readonly NestedElement[] =>
    HAS_BRANCHES.test(original.text)
      ? [...new Map(elements.map((each) => [signatureOf(each), each])).values()]
      : elements;
  const inexact = pairUp(counted(original), counted(translation), signatureOf);
  const { pairs, missing, extra } = pairUp(inexact.missing, inexact.extra, nameOf);
  const written = ({ start }: NestedElement, { text }: MarkupAnalysis): string => text.slice(start.from, start.to);
  return [
    ...pairs.map(([wanted, found]) => {
      const tag = written(wanted, original);
      return warning(
        found.start,
        'altered-tag',
        `The source has this tag as ${tag}.`,
        replaceFix(`Change to ${tag}`, [found.start], tag),
      );
    }),
    ...missing.map((element) => {
      const tag = written(element, original);
      const fix = insertFix(`Add ${tag}`, translation.text.length, tag + (element.end ? `</${element.name}>` : ''));
      return warning(whole(translation), 'missing-tag', `The source's ${tag} is missing.`, fix);
    }),
    ...extra.map(({ name, start, end }) => {
      const fix = replaceFix(`Remove <${name}>`, end ? [start, end] : [start], '');
      return warning(start, 'extra-tag', `The source has no such <${name}>.`, fix);
    }),
  ];
}

function placeholderDifferences(
  translation: MarkupAnalysis,
  original: MarkupAnalysis,
  isPluralForm: boolean,
): Problem[] {
  // A translation may use an argument more or less often than its source does.
  const distinct = ({ text }: MarkupAnalysis): Placeholder[] => [
    ...new Map(placeholdersOf(text).map((placeholder) => [placeholder.identity, placeholder])).values(),
  ];
  const wanted = distinct(original);
  // Turkish writes five per cent as %5, so that is an argument only where the source has one like it.
  const isNumbered = ({ text }: Placeholder): boolean => /^%\d$/.test(text);
  const found = distinct(translation).filter((each) => !isNumbered(each) || wanted.some(isNumbered));
  const { missing, extra } = pairUp(wanted, found, ({ identity }) => identity);
  if (isPluralForm && missing.length + extra.length === 1) {
    if (mayBeTheCount(missing[0] ?? extra[0], missing.length > 0 ? wanted : found)) return [];
  }
  const altered = extra.slice(0, missing.length).map((placeholder, index) => {
    const { text } = missing[index];
    const message = `The source has ${text} where this has ${placeholder.text}.`;
    return warning(placeholder, 'altered-placeholder', message, replaceFix(`Change to ${text}`, [placeholder], text));
  });
  return [
    ...altered,
    ...missing.slice(altered.length).map(({ text }) => {
      const fix = text.endsWith(',') ? undefined : insertFix(`Add ${text}`, translation.text.length, text);
      return warning(whole(translation), 'missing-placeholder', `The source's placeholder ${text} is missing.`, fix);
    }),
    ...extra.slice(altered.length).map((placeholder) => {
      const fix = placeholder.text.endsWith(',')
        ? undefined
        : replaceFix(`Remove ${placeholder.text}`, [placeholder], '');
      return warning(placeholder, 'extra-placeholder', `The source has no placeholder ${placeholder.text}.`, fix);
    }),
  ];
}

/** One language says "one file" where another says "1 file". */
function mayBeTheCount(placeholder: Placeholder, all: readonly Placeholder[]): boolean {
  const isNumber = ({ identity }: Placeholder): boolean => /^%.*[diu]$|count|num/i.test(identity);
  return isNumber(placeholder) || !all.some(isNumber);
}

function pairUp<Item>(
  wanted: readonly Item[],
  found: readonly Item[],
  keyOf: (item: Item) => string,
): { pairs: [Item, Item][]; missing: Item[]; extra: Item[] } {
  const waiting = new Map<string, Item[]>();
  for (const item of [...found].reverse()) {
    const key = keyOf(item);
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)?.push(item);
  }
  const pairs: [Item, Item][] = [];
  const missing: Item[] = [];
  for (const item of wanted) {
    const partner = waiting.get(keyOf(item))?.pop();
    if (partner) pairs.push([item, partner]);
    else missing.push(item);
  }
  const paired = new Set(pairs.map(([, partner]) => partner));
  return { pairs, missing, extra: found.filter((item) => !paired.has(item)) };
}

function whole({ text }: MarkupAnalysis): Range {
  return { from: 0, to: text.length };
}

function warning({ from, to }: Range, id: string, message: string, fix: QuickFix | undefined): Problem {
  return { from, to, severity: 'warning', id, message, ...(fix && { fixes: [fix] }) };
}
