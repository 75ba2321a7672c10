import type { Problem } from '../../shared/checking/problems';
import { type Range, textSource } from '../../shared/markup/text';
import { bodyStart, type Construct, readConstructs } from '../../shared/vocabulary/freemarker/constructs';
import { DIRECTIVES } from '../../shared/vocabulary/freemarker/directives';
import { waitsForEndTag } from '../../shared/vocabulary/freemarker/scope';
import { insertFix, replaceFix } from './fixes';
import { closestName } from './spelling';

/** Directives of older and newer releases of FreeMarker, which the menu does not offer. */
const TOLERATED = /^(foreach|call|comment|transform|on)$/i;

/** How many unclosed directives an end tag looks past, which keeps a text of nothing else quick to check. */
const SEARCH_DEPTH = 64;

/** What is wrong with FreeMarker's own constructs in a template. */
export function templateProblems(text: string): Problem[] {
  const problems: Problem[] = [];
  const open: Construct[] = [];
  const abandon = (count: number, at: number): void => {
    for (const each of open.splice(count)) if (each.name !== 'sep') problems.push(unclosed(each, at));
  };
  for (const construct of readConstructs(textSource(text))) {
    const { opener, name, closer, from } = construct;
    if (closer === '') {
      problems.push(unfinished(construct));
    } else if (opener.endsWith('#') && !DIRECTIVES.has(name.toLowerCase())) {
      if (opener === '<#' && !TOLERATED.test(name)) problems.push(unknown(construct));
    } else if (opener.startsWith('</')) {
      const near = open.slice(-SEARCH_DEPTH);
      const inside = near.reverse().findIndex((each) => isEndedBy(each, construct));
      if (inside < 0) {
        problems.push(error(construct, 'stray-end-tag', `${opener}${name}> has no start tag.`));
      } else {
        abandon(open.length - inside, from);
        open.pop();
      }
    } else if (waitsForEndTag(construct)) {
      open.push(construct);
    }
  }
  abandon(0, text.length);
  return problems;
}

/** `</@>` ends any macro call. */
function isEndedBy(start: Construct, end: Construct): boolean {
  return start.opener[1] === end.opener[2] && (end.name === '' || start.name.toLowerCase() === end.name.toLowerCase());
}

function error({ from, to }: Range, id: string, message: string): Problem {
  return { from, to, severity: 'error', id, message };
}

function unclosed(start: Construct, endsAt: number): Problem {
  const end = `</${start.opener[1]}${start.name}>`;
  const problem = error(start, 'unclosed-tag', `${start.opener}${start.name}> is not closed.`);
  return { ...problem, fixes: [insertFix(`Add ${end}`, endsAt, end)] };
}

function unfinished(construct: Construct): Problem {
  const { opener, name, from } = construct;
  const closer = opener === '${' ? '}' : opener === '<#--' ? '-->' : '>';
  return error({ from, to: bodyStart(construct) }, 'unfinished-tag', `${opener}${name} has no ${closer}.`);
}

function unknown(construct: Construct): Problem {
  const { name } = construct;
  const range = { from: bodyStart(construct) - name.length, to: bodyStart(construct) };
  const closest = closestName(name, [...DIRECTIVES.keys()]);
  const fixes = closest ? [replaceFix(`Change to ${closest}`, [range], closest)] : [];
  return { ...range, severity: 'warning', id: 'unknown-tag', message: `<#${name}> is not a known directive.`, fixes };
}
