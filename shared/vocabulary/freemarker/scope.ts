import type { Construct } from './constructs';
import { DIRECTIVES } from './directives';
import { type ExpressionToken, stringValue, tokenize } from './expression';
import { assignedNames, declaredParameters } from './outline';

/** Each variable with a sample of its value from the data model, or `undefined` where none is known. */
export type Variables = Map<string, unknown>;

/** What is open and what is defined at a place in a template. */
export interface Scope {
  /** The directives and macro calls that wait for their end tags, outermost first. */
  readonly open: readonly Construct[];
  /** Innermost first. */
  readonly variables: Variables;
  readonly dataModel: unknown;
}

interface Frame {
  readonly construct: Construct;
  readonly variables: Variables;
  /** What a `list` lists, for an `items` inside it. */
  listed?: unknown;
}

/** Built-ins that give a sequence of the same items, and those that give one item. */
const SAME_SHAPE = /^(reverse|sort|sort_?by|filter|take_?while|drop_?while|sequence)$/i;
const ONE_ITEM = /^(first|last|min|max)$/;

export function isHash(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function member(value: unknown, name: string): unknown {
  return isHash(value) && Object.hasOwn(value, name) ? value[name] : undefined;
}

/** An array is known by its first element, and so is a hash that is used as a map. */
function item(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? Object.values(value)[0] : undefined;
}

/** The sample value of an expression that is a path, such as `.data_model.orders[i].lines?first`. */
export function sampleOf(tokens: readonly ExpressionToken[], scope: Pick<Scope, 'variables' | 'dataModel'>): unknown {
  const level = tokens[0]?.depth;
  const [first, second] = tokens;
  let value: unknown;
  let index = 1;
  if (first?.text === '(') {
    index = tokens.findIndex(({ text, depth }) => text === ')' && depth === level);
    if (index < 0) return undefined;
    value = sampleOf(tokens.slice(1, index), scope);
  } else if (first?.text === '.') {
    value = /^(data_?model|globals|vars)$/i.test(second?.text) ? scope.dataModel : undefined;
    index = 2;
  } else if (first?.kind === 'name') {
    value = scope.variables.has(first.text) ? scope.variables.get(first.text) : member(scope.dataModel, first.text);
  }
  for (; index < tokens.length; index++) {
    const { text, depth } = tokens[index];
    const next = tokens[index + 1];
    if (depth !== level || /^[()\]]$/.test(text)) continue;
    if (text === '[') {
      const slice = tokens[index + 2]?.text === '..';
      if (!slice) value = next?.kind === 'string' ? member(value, stringValue(next)) : item(value);
    } else if (text === '.' && next) {
      value = member(value, tokens[++index].text);
    } else if (text === '?' && next) {
      const builtIn = tokens[++index].text;
      if (builtIn === 'values' && isHash(value)) value = Object.values(value);
      else if (builtIn === 'chunk') value = [value];
      else if (!SAME_SHAPE.test(builtIn)) value = ONE_ITEM.test(builtIn) ? item(value) : undefined;
    } else {
      // What follows `!` is only a default.
      return text === '!' ? value : undefined;
    }
  }
  return value;
}

/** The scope after some constructs. */
export function scopeAfter(constructs: readonly Construct[], dataModel: unknown): Scope {
  const frames: Frame[] = [];
  const assigned: Variables = new Map();
  const visible = (): Variables => {
    const variables: Variables = new Map();
    for (const each of [...frames.map((frame) => frame.variables).reverse(), assigned]) {
      for (const [name, value] of each) if (!variables.has(name)) variables.set(name, value);
    }
    return variables;
  };
  const sample = (tokens: readonly ExpressionToken[]): unknown => sampleOf(tokens, { variables: visible(), dataModel });

  for (const construct of constructs) {
    const { opener, name, body } = construct;
    if (opener === '</#' || opener === '</@') {
      const ends = frames.map(({ construct: open }) => open.opener[1] === opener[2] && (!name || open.name === name));
      if (ends.includes(true)) frames.length = ends.lastIndexOf(true);
    } else if (opener === '<#' && /^(assign|global|local)$/.test(name)) {
      const definition = frames.find((frame) => /^(macro|function)$/.test(frame.construct.name));
      const target = (name === 'local' && definition?.variables) || assigned;
      for (const variable of assignedNames(body)) target.set(variable.name, sample(variable.value));
    }
    if (waitsForEndTag(construct)) frames.push(frameOf(construct, frames, sample));
  }
  return { open: frames.map(({ construct }) => construct), variables: visible(), dataModel };
}

export function waitsForEndTag({ opener, name, body, closer }: Construct): boolean {
  if (closer !== '>' || (opener !== '<#' && opener !== '<@')) return false;
  if (opener === '<@') return true;
  // With no value, an assignment captures its content.
  if (/^(assign|global|local)$/.test(name)) return !/=|\+\+|--/.test(body);
  return DIRECTIVES.get(name.toLowerCase())?.block ?? false;
}

function frameOf(
  construct: Construct,
  outer: readonly Frame[],
  sample: (tokens: readonly ExpressionToken[]) => unknown,
): Frame {
  const { opener, name, body } = construct;
  const frame: Frame = { construct, variables: new Map() };
  if (opener === '<#' && (name === 'macro' || name === 'function')) {
    for (const parameter of declaredParameters(body)) frame.variables.set(parameter.name.text, undefined);
  } else if (opener === '<@' || name === 'list' || name === 'items') {
    const tokens = tokenize(body);
    const split = tokens.findIndex(({ text, depth }) => depth === 0 && text === (opener === '<@' ? ';' : 'as'));
    const names = split < 0 ? [] : tokens.slice(split + 1).filter(({ kind }) => kind === 'name');
    if (opener === '<#') {
      frame.listed =
        name === 'list'
          ? sample(split < 0 ? tokens : tokens.slice(0, split))
          : outer.filter((each) => each.construct.name === 'list').at(-1)?.listed;
    }
    // Of `as key, value` it is the last name that takes the item.
    for (const each of names) frame.variables.set(each.text, each === names.at(-1) ? item(frame.listed) : undefined);
  }
  return frame;
}
