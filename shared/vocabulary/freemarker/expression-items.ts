import type { PivotItem } from '../../completion/pivot-item';
import { literal } from '../../completion/snippet';
import { BUILT_INS } from './built-ins';
import { bodyStart } from './constructs';
import { SPECIAL_VARIABLES } from './directives';
import { type ExpressionToken, isOpenString, tokenize } from './expression';
import type { Namespace } from './libraries';
import { isHash, sampleOf } from './scope';
import { dotCommits, type Placement, type Site, signatureOf } from './site';

/** Words that are part of the grammar, after which an operand starts. */
const KEYWORDS = /^(as|in|using|gt|gte|lt|lte)$/;

/** The items for a caret in an expression: built-ins after `?`, members after `.`, and otherwise what is in scope. */
export function expressionItems(site: Site): PivotItem[] {
  const { construct, offset, scope, trigger } = site;
  const caret = offset - bodyStart(construct);
  const code = codeBefore(construct.body.slice(0, caret));
  if (code === undefined) return [];
  const tokens = tokenize(code);
  const last = tokens.at(-1);
  const typed = last?.kind === 'name' && last.to === code.length ? (tokens.pop()?.text ?? '') : '';
  const rest = construct.closer ? (/^[\p{L}\p{N}_]*/u.exec(construct.body.slice(caret))?.[0] ?? '') : '';
  const called = construct.body[caret + rest.length] === '(';
  const before = tokens.at(-1);
  const placement = {
    pivot: before?.text ?? construct.opener,
    typed,
    from: offset - typed.length,
    to: offset + rest.length,
  };

  if (before?.text === '?' || before?.text === '.') {
    const subject = operandAtEnd(tokens.slice(0, -1));
    if (before.text === '?') return builtInItems(sampleOf(subject, scope), placement, called);
    if (subject.length === 0) return specialVariableItems(placement);
    const namespace = subject.length === 1 ? site.namespaces.get(subject[0].text) : undefined;
    return namespace ? namespaceItems(namespace, placement, called) : memberItems(sampleOf(subject, scope), placement);
  }
  const startsInterpolation = tokens.length === 0 && (construct.opener === '${' || code.length < caret);
  const invited = typed !== '' || trigger === 'explicit' || startsInterpolation;
  if (!invited || before?.text === '??' || (before && endsOperand(before)) || declaresName(site, tokens)) return [];
  const items = [
    ...[...scope.variables].map(([name, sample]) => variableItem(name, sample, placement)),
    ...memberItems(scope.dataModel, placement),
    ...[...site.namespaces.keys()].map((name) => ({ ...variableItem(name, {}, placement), detail: 'library' })),
    ...namespaceItems(site.own, placement, called),
  ];
  const seen = new Set<string>();
  // Any name may be meant here, so Tab must not turn it into another that merely contains it.
  const isWanted = (label: string): boolean =>
    trigger === 'explicit' || label.toLowerCase().startsWith(typed.toLowerCase());
  // With nothing typed, a dot starts a special variable and must not accept anything.
  return items
    .filter(({ label }) => isWanted(label) && !seen.has(label) && seen.add(label))
    .map((item) => (typed === '' ? { ...item, commitCharacters: undefined } : item));
}

/** The expression that the caret is in: within a string, only an interpolation counts. */
function codeBefore(text: string): string | undefined {
  const last = tokenize(text).at(-1);
  if (!last || !isOpenString(last)) return text;
  return last.text.startsWith('r') ? undefined : /\$\{([^{}]*)$/.exec(last.text)?.[1];
}

function endsOperand({ kind, text }: ExpressionToken): boolean {
  return kind === 'symbol' ? /^[)\]}]$/.test(text) : !KEYWORDS.test(text);
}

/** The user is making a name up, which no menu can help with. */
function declaresName({ construct: { opener, name } }: Site, tokens: readonly ExpressionToken[]): boolean {
  if (tokens.some(({ text }) => text === 'as' || text === ';')) return true;
  const declares = opener === '<#' && /^(assign|global|local|macro|function|setting|ftl|items)$/.test(name);
  return declares && !tokens.some(({ text }) => text === '=');
}

/** The tokens of the path with which an expression ends. */
function operandAtEnd(tokens: readonly ExpressionToken[]): ExpressionToken[] {
  let start = tokens.length;
  while (start > 0 && endsOperand(tokens[start - 1])) {
    const { kind, depth } = tokens[--start];
    if (kind === 'symbol') {
      do start--;
      while (start > 0 && tokens[start].depth > depth);
      start = Math.max(start, 0);
    } else if (/^[.?]$/.test(tokens[start - 1]?.text)) {
      start--;
    } else {
      break;
    }
  }
  return tokens.slice(start);
}

function kindOf(sample: unknown): string | undefined {
  if (sample === undefined || sample === null) return undefined;
  return Array.isArray(sample) ? 'sequence' : isHash(sample) ? 'hash' : typeof sample;
}

/** A sample is only a hint at the real value's type, so it orders the built-ins and hides none. */
function builtInItems(sample: unknown, placement: Placement, called: boolean): PivotItem[] {
  const kind = kindOf(sample);
  return BUILT_INS.map(({ name, parameters, subjects }) => ({
    ...placement,
    kind: 'other',
    label: name,
    snippet: parameters && !called ? `${name}(^)^` : name,
    detail: `${parameters} ${subjects.join(', ')}`.trim(),
    last: kind !== undefined && !subjects.includes(kind),
  }));
}

function specialVariableItems(placement: Placement): PivotItem[] {
  return SPECIAL_VARIABLES.map((name) => variableItem(name, name === 'data_model' ? {} : undefined, placement));
}

function variableItem(name: string, sample: unknown, placement: Placement): PivotItem {
  return {
    ...placement,
    kind: 'word',
    label: name,
    snippet: literal(name),
    detail: kindOf(sample),
    commitCharacters: isHash(sample) ? dotCommits(name, placement.typed) : undefined,
  };
}

function memberItems(sample: unknown, placement: Placement): PivotItem[] {
  return Object.entries(isHash(sample) ? sample : {}).flatMap(([name, value]) => {
    const item = variableItem(name, value, placement);
    if (/^[\p{L}_$][\p{L}\p{N}_$.:-]*$/u.test(name))
      return { ...item, snippet: literal(name.replace(/[-.:]/g, '\\$&')) };
    // Any other key can only be reached with brackets, which take the dot's place.
    const key = literal(JSON.stringify(name).replaceAll('${', '$\\{'));
    return placement.pivot === '.' ? { ...item, from: placement.from - 1, snippet: `[${key}]` } : [];
  });
}

function namespaceItems({ callables, variables }: Namespace, placement: Placement, called: boolean): PivotItem[] {
  const functions = callables
    .filter(({ kind }) => kind === 'function')
    .map((callable): PivotItem => {
      const stops = callable.parameters.filter(({ mandatory }) => mandatory).map(() => '^');
      return {
        ...placement,
        kind: 'other',
        label: callable.name,
        snippet: literal(callable.name) + (called ? '' : `(${stops.join(', ')})^`),
        detail: signatureOf(callable),
        documentation: callable.documentation,
      };
    });
  return [...functions, ...variables.map((name) => variableItem(name, undefined, placement))];
}
