import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { InfosetEvent, InfosetObject, InfosetObjectValue } from '../api';
import { MalformedInfoset } from './cursor';

const END: InfosetEvent = { kind: 'end' };

function* occurrenceEvents(name: string, value: InfosetObjectValue): Generator<InfosetEvent> {
  if (Array.isArray(value)) throw new MalformedInfoset(`An occurrence of ${name} cannot itself be an array.`);
  yield { kind: 'start', name, nil: value === null };
  if (typeof value !== 'object') yield { kind: 'text', text: String(value) };
  else if (value !== null) yield* objectEvents(value);
  yield END;
}

export function* objectEvents(object: InfosetObject): Generator<InfosetEvent> {
  for (const [name, member] of Object.entries(object)) {
    for (const value of Array.isArray(member) ? member : [member])
      if (value !== undefined) yield* occurrenceEvents(name, value);
  }
}

function* memberEvents({ children = [] }: Node, json: string): Generator<InfosetEvent> {
  for (const [key, member] of children.map((property) => property.children as Node[])) {
    for (const node of member.type === 'array' ? (member.children ?? []) : [member]) {
      if (node.type === 'array') throw new MalformedInfoset(`An occurrence of ${key.value} cannot itself be an array.`);
      yield { kind: 'start', name: key.value, nil: node.type === 'null' };
      if (node.type === 'object') yield* memberEvents(node, json);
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
export function jsonEvents(json: string): Iterable<InfosetEvent> {
  const errors: ParseError[] = [];
  const tree = parseWithinStack(json, errors);
  if (errors.length > 0) {
    const line = json.slice(0, errors[0].offset).split('\n').length;
    throw new MalformedInfoset(`The JSON is malformed at line ${line}: ${printParseErrorCode(errors[0].error)}.`);
  }
  if (tree?.type !== 'object') throw new MalformedInfoset('A JSON infoset must be an object.');
  return memberEvents(tree, json);
}
