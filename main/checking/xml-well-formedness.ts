import { SaxesParser } from 'saxes';
import type { Problem } from '../../shared/checking/problems';
import { bindingsOf, splitName } from '../../shared/markup/namespaces';
import { MAX_NESTING } from '../documents/limits';
import { replaceFix } from './fixes';
import type { MarkupAnalysis } from './markup-analysis';
import { nameRangeOf } from './markup-tokens';

/** What XML forbids beyond broken tags, such as a bare `&`, a second root or an undeclared entity. */
export function xmlProblems({ text, tokens, problems }: MarkupAnalysis): Problem[] {
  const bare = tokens.flatMap(({ kind, from, to }) => {
    if (kind !== 'text' && kind !== 'startTag') return [];
    const pattern = kind === 'text' ? /[&<]/g : /&(?!#?[\p{L}\p{N}_.:-]+;)/gu;
    return Array.from(text.slice(from, to).matchAll(pattern), (match) => bareCharacter(match[0], from + match.index));
  });
  // An XML parser would only repeat what has been found, and say it worse.
  const isBroken = bare.length > 0 || problems.some(({ severity }) => severity === 'error');
  return isBroken || text.trim() === '' ? bare : firstParserError(text);
}

/** The first use of each prefix that is not declared. XML allows that, but few programs that read it do. */
export function prefixProblems({ elements }: MarkupAnalysis): Problem[] {
  const problems = new Map<string, Problem>();
  for (const element of elements) {
    const { start, depth } = element;
    // Each level copies the prefixes of the one above.
    if (depth >= MAX_NESTING) continue;
    for (const { name, from } of [{ name: start.name, from: nameRangeOf(start).from }, ...start.attributes]) {
      const { prefix } = splitName(name);
      if (prefix === '' || prefix === 'xmlns' || problems.has(prefix) || bindingsOf(element).has(prefix)) continue;
      const message = `The prefix ${prefix} is not declared with xmlns:${prefix}.`;
      problems.set(prefix, { from, to: from + prefix.length, severity: 'warning', id: 'undeclared-prefix', message });
    }
  }
  return [...problems.values()];
}

function bareCharacter(character: string, from: number): Problem {
  const reference = character === '&' ? '&amp;' : '&lt;';
  const range = { from, to: from + 1 };
  const message = `In XML a ${character} that is text has to be written ${reference}.`;
  const fixes = [replaceFix(`Write ${reference}`, [range], reference)];
  return { ...range, severity: 'error', id: 'unescaped-character', message, fixes };
}

function firstParserError(text: string): Problem[] {
  const parser = new SaxesParser();
  const problems: Problem[] = [];
  let hasDoctype = false;
  parser.on('doctype', () => {
    hasDoctype = true;
  });
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: /, '').replace(/\.?$/, '.');
    // A DTD may declare any entity, and none is ever read.
    if (problems.length > 0 || (hasDoctype && cause.startsWith('undefined entity'))) return;
    const to = Math.min(Math.max(parser.position, 1), text.length);
    problems.push({
      from: to - 1,
      to,
      severity: 'error',
      id: 'malformed-xml',
      message: `This is not well-formed XML: ${cause}`,
    });
  });
  parser.write(text).close();
  return problems;
}
