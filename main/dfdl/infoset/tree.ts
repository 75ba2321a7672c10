import type { InfosetEvent, InfosetNode } from '../api';
import type { SchemaLocation } from '../diagnostics';
import { formatLexical } from '../values/lexical';
import { type Instance, OPEN } from './instance';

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
