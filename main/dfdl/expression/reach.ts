import { ExpressionError } from './host';
import { parseExpression } from './parser';
import type { PathSyntax, Syntax } from './syntax';

function reachOfPath({ absolute, steps }: PathSyntax): number {
  if (absolute) return Number.POSITIVE_INFINITY;
  let level = 0;
  let highest = 0;
  let reach = 0;
  steps.forEach(({ axis, name, index }, position) => {
    if (axis !== 'self') level += axis === 'parent' ? 1 : -1;
    highest = Math.max(highest, level);
    // An ancestor's name and type belong to its declaration, which lies in the level above it.
    const usesAncestor = level > 0 && level === highest && (name !== undefined || position === steps.length - 1);
    reach = Math.max(reach, usesAncestor ? level + 1 : level, index ? reachOf(index) : 0);
  });
  return reach;
}

function reachOfAll(parts: readonly Syntax[]): number {
  return parts.reduce((reach, part) => Math.max(reach, reachOf(part)), 0);
}

function reachOf(syntax: Syntax): number {
  if (syntax.kind === 'path') return reachOfPath(syntax);
  if (syntax.kind === 'if') return Math.max(reachOfAll(syntax.conditions), reachOfAll(syntax.results));
  return 'operands' in syntax ? reachOfAll(syntax.operands) : 0;
}

const reaches = new WeakMap<Syntax, number>();

/**
 * How many levels above its context element an expression can look, which decides where a compiled type can be shared:
 * 0 for `./a`, 1 for `../a`, 2 for `../../a` and for `..` itself, Infinity for an absolute path. Bad syntax gives 0.
 */
export function upwardReach(text: string): number {
  try {
    const syntax = parseExpression(text);
    const reach = reaches.get(syntax) ?? reachOf(syntax);
    reaches.set(syntax, reach);
    return reach;
  } catch (error) {
    if (error instanceof ExpressionError) return 0;
    throw error;
  }
}
