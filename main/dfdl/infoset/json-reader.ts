import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { InfosetEvent, InfosetObject, InfosetObjectValue } from '../api';
import { type ElementTerm, perTerm } from '../plan/term';
import { MalformedInfoset } from './cursor';

const END: InfosetEvent = { kind: 'end' };

/** The elements that an object's members can stand for, by name. A name that is declared twice has no one element. */
type Declarations = ReadonlyMap<string, ElementTerm | undefined>;

const UNKNOWN: Declarations = new Map();

const childrenOf = perTerm((element: ElementTerm): Declarations => {
  const children = new Map<string, ElementTerm | undefined>();
  for (const child of element.childElements)
    if (!child.hidden) children.set(child.name, children.has(child.name) ? undefined : child);
  return children;
});

function declarationsIn(element: ElementTerm | undefined): Declarations {
  return element ? childrenOf(element) : UNKNOWN;
}

/** Programs sort and shuffle an object's members, so their order counts only where the names do not settle it. */
function inSchemaOrder<T>(members: [string, T][], declarations: Declarations): [string, T][] {
  const slotOf = (name: string): number => declarations.get(name)?.slot ?? Number.NaN;
  if (members.some(([name]) => Number.isNaN(slotOf(name)))) return members;
  return members.sort(([left], [right]) => slotOf(left) - slotOf(right));
}

function refuseNestedArray(name: string): never {
  throw new MalformedInfoset(`An occurrence of ${name} cannot itself be an array.`);
}

function* objectMemberEvents(object: InfosetObject, declarations: Declarations): Generator<InfosetEvent> {
  for (const [name, member] of inSchemaOrder(Object.entries(object), declarations)) {
    for (const value of [member].flat() as (InfosetObjectValue | undefined)[]) {
      if (value === undefined) continue;
      if (Array.isArray(value)) refuseNestedArray(name);
      yield { kind: 'start', name, nil: value === null };
      if (typeof value !== 'object') yield { kind: 'text', text: String(value) };
      else if (value !== null) yield* objectMemberEvents(value, declarationsIn(declarations.get(name)));
      yield END;
    }
  }
}

export function objectEvents(object: InfosetObject, root: ElementTerm): Iterable<InfosetEvent> {
  return objectMemberEvents(object, new Map([[root.name, root]]));
}

function* jsonMemberEvents({ children = [] }: Node, declarations: Declarations, json: string): Generator<InfosetEvent> {
  const members = children.map(({ children: [key, value] = [] }): [string, Node] => [key.value, value]);
  for (const [name, member] of inSchemaOrder(members, declarations)) {
    for (const node of member.type === 'array' ? (member.children ?? []) : [member]) {
      if (node.type === 'array') refuseNestedArray(name);
      yield { kind: 'start', name, nil: node.type === 'null' };
      if (node.type === 'object') yield* jsonMemberEvents(node, declarationsIn(declarations.get(name)), json);
      else if (node.type === 'string') yield { kind: 'text', text: node.value };
      else if (node.type !== 'null') yield { kind: 'text', text: json.slice(node.offset, node.offset + node.length) };
      yield END;
    }
  }
}

function parseWithinStack(json: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(json, errors, { allowTrailingComma: true });
  } catch (error) {
    throw error instanceof RangeError ? new MalformedInfoset('The JSON is nested too deeply.') : error;
  }
}

/** `JSON.parse` would round large numbers and keep only one of two elements that share a name. */
export function jsonEvents(json: string, root: ElementTerm): Iterable<InfosetEvent> {
  const errors: ParseError[] = [];
  const tree = parseWithinStack(json, errors);
  if (errors.length > 0) {
    const line = json.slice(0, errors[0].offset).split('\n').length;
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    throw new MalformedInfoset(`The JSON is malformed at line ${line}: ${cause}.`);
  }
  if (tree?.type !== 'object') throw new MalformedInfoset('A JSON infoset must be an object.');
  return jsonMemberEvents(tree, new Map([[root.name, root]]), json);
}
