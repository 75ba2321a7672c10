import type { Problem } from '../../shared/checking/problems';
import { nameKey, type Syntax } from '../../shared/markup/syntax';
import { insertFix, replaceFix } from './fixes';
import { type AttributeToken, isTagToken, type MarkupToken, nameRangeOf, type TagToken } from './markup-tokens';

const SECTIONS: Readonly<Record<string, { readonly what: string; readonly opener: string; readonly closer: string }>> =
  {
    comment: { what: 'comment', opener: '<!--', closer: '-->' },
    cdata: { what: 'CDATA section', opener: '<![CDATA[', closer: ']]>' },
    instruction: { what: 'processing instruction', opener: '<?', closer: '?>' },
    doctype: { what: 'declaration', opener: '<!', closer: '>' },
  };

/** Such as `%s` or `{0}`, which stands for attributes that are not known until the string is used. */
const PLACEHOLDER_START = /^[%{$]/;

/** What is wrong within one token, whatever surrounds it. */
export function tokenProblems(token: MarkupToken, text: string, syntax: Syntax): Problem[] {
  if (isTagToken(token)) return tagProblems(token, text, syntax);
  if (!token.open) return [];
  const { what, opener, closer } = SECTIONS[token.kind];
  const range = { from: token.from, to: token.from + opener.length };
  const fixes = [insertFix(`Add ${closer}`, token.to, closer)];
  return [
    { ...range, severity: 'error', id: `unclosed-${token.kind}`, message: `The ${what} has no ${closer}.`, fixes },
  ];
}

function tagProblems(tag: TagToken, text: string, syntax: Syntax): Problem[] {
  const problems: Problem[] = [];
  const seen = new Set<string>();
  const hasOpenQuote = tag.attributes.some(({ quoting }) => quoting === 'open');
  // After an open quote, or without a bracket, what looks like attributes may well be prose.
  const isCertain = tag.close !== '' && !hasOpenQuote;
  for (const attribute of tag.attributes) {
    const { name, from, to, gap } = attribute;
    if (attribute.quoting === 'open') problems.push(openQuote(attribute, text));
    if (!isCertain || PLACEHOLDER_START.test(name)) continue;
    if (seen.has(nameKey(syntax, name))) {
      const fixes = [replaceFix(`Remove the second ${name}`, [{ from: from - gap.length, to }], '')];
      const message = `<${tag.name}> has the attribute ${name} twice.`;
      problems.push({ from, to: from + name.length, severity: 'error', id: 'repeated-attribute', message, fixes });
    }
    seen.add(nameKey(syntax, name));
    problems.push(...strayCharacters(gap, from, syntax));
    if (syntax.caseSensitive) problems.push(...xmlAttributeProblems(attribute));
  }
  if (isCertain) problems.push(...strayCharacters(tag.gap, tag.to - tag.close.length, syntax));
  if (tag.close === '') problems.push(unfinishedTag(tag));
  return problems;
}

function openQuote({ name, valueFrom, to }: AttributeToken, text: string): Problem {
  const fixes = [insertFix('Close the quote', to, text[valueFrom - 1])];
  const message = `The value of ${name} has no closing quote.`;
  return { from: valueFrom - 1, to, severity: 'error', id: 'open-quote', message, fixes };
}

function unfinishedTag(tag: TagToken): Problem {
  const assigned = tag.attributes.filter(({ value }) => value !== undefined);
  const to = assigned.at(-1)?.to ?? nameRangeOf(tag).to;
  const message = `The tag ${tag.kind === 'endTag' ? '</' : '<'}${tag.name} has no >.`;
  return { from: tag.from, to, severity: 'error', id: 'unfinished-tag', message, fixes: [insertFix('Add >', to, '>')] };
}

/** Browsers skip these, so in HTML a stray `/` or `=` is only a warning. */
function strayCharacters(gap: string, gapEnd: number, syntax: Syntax): Problem[] {
  const stray = gap.trim();
  if (stray === '') return [];
  const from = gapEnd - gap.trimStart().length;
  const range = { from, to: from + stray.length };
  const severity = syntax.caseSensitive || /["']/.test(stray) ? 'error' : 'warning';
  const fixes = [replaceFix(`Remove ${stray}`, [range], '')];
  return [{ ...range, severity, id: 'stray-character', message: `The tag has a stray ${stray}.`, fixes }];
}

function xmlAttributeProblems({ name, value, valueFrom, quoting, from, to }: AttributeToken): Problem[] {
  if (quoting !== 'none') return [];
  const quoted = value === undefined ? '=""' : `"${value.replaceAll('"', '&quot;')}"`;
  const fixes = [
    replaceFix(`Write ${name}${value === undefined ? '' : '='}${quoted}`, [{ from: valueFrom, to }], quoted),
  ];
  const message = `In XML the attribute ${name} needs a value in quotes.`;
  return [{ from, to, severity: 'error', id: 'unquoted-value', message, fixes }];
}
