import type { InfosetEvent, InfosetNode, InfosetObject, InfosetObjectValue } from '../api';
import type { SchemaLocation } from '../diagnostics';
import { NODE_BYTES, noteGrowth } from '../run/heap';
import { formatLexical } from '../values/lexical';
import { type Instance, isList, OPEN } from './instance';

export function textOf({ declaration: { primitive }, value }: Instance): string | undefined {
  return primitive === undefined || value === undefined ? undefined : formatLexical(primitive, value);
}

/** What callers see of an element. */
export class NodeView implements InfosetNode {
  readonly #instance: Instance;
  #children: readonly InfosetNode[] | undefined;
  readonly name: string;
  readonly namespace: string;
  readonly type: string | undefined;
  readonly nil: boolean;
  readonly startBit: number;
  readonly endBit: number;
  readonly location: SchemaLocation;

  /** An element that the parse left unfinished ends where the parse stopped. */
  constructor(
    instance: Instance,
    private readonly stoppedAt: number,
  ) {
    noteGrowth(NODE_BYTES);
    const { name, namespace, primitive, location } = instance.declaration;
    this.#instance = instance;
    this.name = name;
    this.namespace = namespace;
    this.type = primitive;
    this.location = location;
    this.nil = instance.nil;
    this.startBit = instance.startBit;
    this.endBit = instance.endBit === OPEN ? Math.max(stoppedAt, instance.startBit) : instance.endBit;
  }

  get text(): string | undefined {
    return textOf(this.#instance);
  }

  get children(): readonly InfosetNode[] {
    this.#children ??= this.#instance.visibleChildren.map((child) => new NodeView(child, this.stoppedAt));
    return this.#children;
  }
}

/** Elements that share a name become one array, as an object cannot have a member twice. */
export function objectOf(nodes: readonly Instance[]): InfosetObject {
  const members = new Map<string, InfosetObject[string]>();
  for (const node of nodes) {
    noteGrowth(NODE_BYTES);
    const { name } = node.declaration;
    const value: InfosetObjectValue = node.nil
      ? null
      : node.slots
        ? objectOf(node.visibleChildren)
        : (textOf(node) ?? '');
    const earlier = members.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else members.set(name, earlier !== undefined ? [earlier, value] : isList(node.declaration) ? [value] : value);
  }
  return Object.fromEntries(members);
}

const END: InfosetEvent = { kind: 'end' };

export function* eventsOf(root: Instance): Generator<InfosetEvent> {
  const toDo: (Instance | undefined)[] = [root];
  while (toDo.length > 0) {
    const node = toDo.pop();
    if (node === undefined) {
      yield END;
      continue;
    }
    const { name, namespace } = node.declaration;
    yield { kind: 'start', name, namespace, nil: node.nil };
    const text = textOf(node);
    if (text) yield { kind: 'text', text };
    toDo.push(undefined);
    for (const child of node.visibleChildren.reverse()) toDo.push(child);
  }
}
