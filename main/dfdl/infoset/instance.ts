import type { ElementNode } from '../expression/host';
import type { OutputMark } from '../io/output';
import type { ElementTerm, Term } from '../plan/term';
import { NODE_BYTES, noteGrowth } from '../run/heap';
import type { Value } from '../values/types';

/** The length of a region of an element. While unparsing it may be known only as two places in the output. */
export interface Extent {
  bits?: number;
  characters?: number;
  from?: OutputMark;
  to?: OutputMark;
}

export interface Lengths {
  readonly content: Extent;
  readonly value: Extent;
}

/** The occurrences of an array or an optional element. */
export class Occurrences {
  items: Instance[] = [];
  /** How many occurrences before `items` have been written out and let go. */
  released = 0;

  constructor(readonly declaration: ElementTerm) {}

  get count(): number {
    return this.released + this.items.length;
  }

  /** Lets go of the first `count` items, unless an expression may still need them. */
  release(count: number): void {
    if (this.declaration.referenced) return;
    this.released += count;
    this.items = this.items.slice(count);
  }
}

/** Whether an element is an array in JSON and in objects. An optional one is, where the data may repeat it all the same. */
export function isList({ isArray, occursCountKind }: ElementTerm): boolean {
  return isArray || occursCountKind === 'parsed' || occursCountKind === 'expression' || occursCountKind === 'stopValue';
}

export type Slot = Instance | Occurrences | undefined;

export const OPEN = -1;

/** An element in the infoset. Its children lie in slots that the schema assigns, which keeps them in schema order. */
export class Instance implements ElementNode {
  value: Value | undefined = undefined;
  nil = false;
  index = 1;
  readonly slots: Slot[] | undefined;
  startBit = 0;
  /** `OPEN` until the element is complete. */
  endBit = OPEN;
  /** Kept only where an expression asks for them. */
  lengths: Lengths | undefined = undefined;
  /** While unparsing: how to compute a value that has not been needed yet. */
  calculation: (() => Value) | undefined = undefined;
  /** While unparsing: the slots before this one will get nothing more. */
  settledSlots = 0;

  constructor(
    readonly declaration: ElementTerm,
    readonly parent: Instance | undefined,
  ) {
    this.slots = declaration.group === undefined ? undefined : new Array(declaration.group.endSlot);
  }

  /** Makes an occurrence and puts it in its parent. */
  static create(declaration: ElementTerm, parent: Instance | undefined): Instance {
    noteGrowth(NODE_BYTES);
    const instance = new Instance(declaration, parent);
    if (parent === undefined) return instance;
    const slots = parent.slots as Slot[];
    if (declaration.occursCountKind === undefined) {
      slots[declaration.slot] = instance;
      return instance;
    }
    slots[declaration.slot] ??= new Occurrences(declaration);
    const occurrences = slots[declaration.slot] as Occurrences;
    instance.index = occurrences.released + occurrences.items.push(instance);
    return instance;
  }

  private slotOf(declaration: ElementTerm): Slot {
    const slot = this.slots?.[declaration.slot];
    return slot?.declaration === declaration ? slot : undefined;
  }

  child(declaration: ElementTerm, index: number): Instance | undefined {
    const slot = this.slotOf(declaration);
    if (slot instanceof Occurrences) return slot.items[index - 1 - slot.released];
    return index === 1 ? slot : undefined;
  }

  count(declaration: ElementTerm): number {
    const slot = this.slotOf(declaration);
    return slot instanceof Occurrences ? slot.count : slot ? 1 : 0;
  }

  /** Removes the occurrences after the first `count`. */
  truncate(declaration: ElementTerm, count: number): void {
    const slots = this.slots as Slot[];
    const slot = slots[declaration.slot];
    if (count === 0) slots[declaration.slot] = undefined;
    else if (slot instanceof Occurrences) slot.items.length = count - slot.released;
  }

  /** Removes all that a term has added. */
  clear({ slot, endSlot }: Term): void {
    const slots = this.slots as Slot[];
    for (let index = slot; index < endSlot; index++) slots[index] = undefined;
  }

  measure(): Lengths {
    this.lengths ??= { content: {}, value: {} };
    return this.lengths;
  }

  /** The children that are not hidden. */
  get visibleChildren(): Instance[] {
    const children: Instance[] = [];
    for (const slot of this.slots ?? []) {
      if (slot === undefined || slot.declaration.hidden) continue;
      if (slot instanceof Occurrences) for (const item of slot.items) children.push(item);
      else children.push(slot);
    }
    return children;
  }

  get path(): string {
    const { name, isArray } = this.declaration;
    return `${this.parent?.path ?? ''}/${name}${isArray ? `[${this.index}]` : ''}`;
  }
}
