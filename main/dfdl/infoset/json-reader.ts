import type { InfosetEvent, InfosetObject, InfosetObjectValue } from '../api';
import { type ElementTerm, perTerm } from '../plan/term';
import { MalformedInfoset } from './cursor';
import { JsonObject, readJson } from './json-values';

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

function* jsonMemberEvents({ members }: JsonObject, declarations: Declarations): Generator<InfosetEvent> {
  for (const [name, member] of inSchemaOrder(members, declarations)) {
    for (const value of Array.isArray(member) ? member : [member]) {
      if (Array.isArray(value)) refuseNestedArray(name);
      yield { kind: 'start', name, nil: value === null };
      if (typeof value === 'string') yield { kind: 'text', text: value };
      else if (value !== null) yield* jsonMemberEvents(value, declarationsIn(declarations.get(name)));
      yield END;
    }
  }
}

export function jsonEvents(json: string, root: ElementTerm): Iterable<InfosetEvent> {
  const value = readJson(json);
  if (!(value instanceof JsonObject)) throw new MalformedInfoset('A JSON infoset must be an object.');
  return jsonMemberEvents(value, new Map([[root.name, root]]));
}
