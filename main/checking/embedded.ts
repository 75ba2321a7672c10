import { applyChanges } from '../../shared/documents/text-changes';
import { MarkupDocument } from '../../shared/markup/document';
import { isVoid, nameKey, type Syntax } from '../../shared/markup/syntax';
import type { Tag } from '../../shared/markup/tag';
import { type Range, textSource } from '../../shared/markup/text';
import { isTag } from '../../shared/markup/tokens';
import { type Construct, readConstructs } from '../../shared/vocabulary/freemarker/constructs';

/** The code of an ASP.NET or a JSP page. */
const SERVER_CODE = /<%--(?:(?!<%--).)*?--%>|<%(?:(?!<%).)*?%>/gs;

/** A branch is scanned again for each one around it, so deeper ones count as plain markup. */
const MAX_BRANCH_DEPTH = 32;

/** A page with its server-side code blanked, so that only markup is left. Offsets stay as they are. */
export function withoutServerCode(text: string): string {
  return text.includes('%>') ? text.replace(SERVER_CODE, (code) => '%'.repeat(code.length)) : text;
}

/** A FreeMarker template with its own constructs blanked in the same way, and the tags that only stand in for others. */
export function withoutTemplateCode(text: string, syntax: Syntax): string {
  const constructs = readConstructs(textSource(text));
  const markup = blanked(text, constructs);
  const plain = { ...syntax, skipEmbedded: undefined };
  const alternatives = branchesOf(constructs).flatMap((branches) => alternativeTags(markup, branches, plain));
  // A tag in a branch within a branch is found for each of them.
  const distinct = new Map(alternatives.map((range) => [range.from, range]));
  return blanked(
    markup,
    [...distinct.values()].sort((a, b) => a.from - b.from),
  );
}

function blanked(text: string, ranges: readonly Range[]): string {
  return applyChanges(
    text,
    ranges.map(({ from, to }) => ({ from, to, insert: '%'.repeat(to - from) })),
  );
}

/** For each `if` and `switch`, the stretches of which only one is output. */
function branchesOf(constructs: readonly Construct[]): Range[][] {
  const found: Range[][] = [];
  const open: { readonly name: string; readonly starts: number[] }[] = [];
  for (const { opener, name, from, to } of constructs) {
    if (opener === '<#' && /^(if|switch|list)$/.test(name)) open.push({ name, starts: name === 'switch' ? [] : [to] });
    else if (opener === '<#' && /^(else|elseif|case|default)$/i.test(name)) open.at(-1)?.starts.push(to);
    else if (opener === '</#' && name === open.at(-1)?.name) {
      const starts = open.pop()?.starts ?? [];
      if (starts.length > 1 && open.length < MAX_BRANCH_DEPTH)
        found.push(starts.map((start, index) => ({ from: start, to: starts[index + 1] ?? from })));
    }
  }
  return found;
}

/** In `<#if a><p id="a"><#else><p></#if>` one element starts, so the later tag must not be counted. */
function alternativeTags(markup: string, branches: readonly Range[], syntax: Syntax): Range[] {
  const [first, ...later] = branches.map((branch) => unpairedTags(markup, branch, syntax));
  const shapeOf = (tags: readonly Tag[]): string => tags.map(({ kind }) => kind).join();
  return later.filter((tags) => shapeOf(tags) === shapeOf(first)).flat();
}

function unpairedTags(markup: string, { from, to }: Range, syntax: Syntax): Tag[] {
  const unpaired: Tag[] = [];
  for (const { token } of new MarkupDocument(markup.slice(from, to), syntax).steps()) {
    if (!isTag(token) || token.ending !== '>' || isVoid(syntax, token.name)) continue;
    const last = unpaired.at(-1);
    const isPair =
      token.kind === 'end-tag' &&
      last?.kind === 'start-tag' &&
      nameKey(syntax, last.name) === nameKey(syntax, token.name);
    if (isPair) unpaired.pop();
    else unpaired.push({ ...token, from: from + token.from, to: from + token.to });
  }
  return unpaired;
}
