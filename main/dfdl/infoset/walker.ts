import { type Instance, Occurrences, OPEN, type Slot } from './instance';

/** Takes the visible elements of an infoset in document order. */
export interface InfosetWriter {
  /** A simple or nil element. */
  leaf(node: Instance): void;
  start(node: Instance): void;
  end(node: Instance): void;
  /** Ends the output. */
  finish(): void;
}

export function writeWhole(node: Instance, writer: InfosetWriter): void {
  const { slots } = node;
  if (slots === undefined || node.nil) {
    writer.leaf(node);
    return;
  }
  writer.start(node);
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at];
    if (slot === undefined || slot.declaration.hidden) continue;
    if (slot instanceof Occurrences)
      for (let index = 0; index < slot.items.length; index++) writeWhole(slot.items[index], writer);
    else writeWhole(slot, writer);
  }
  writer.end(node);
}

/** How far into an element the writing has got. */
interface Cursor {
  slot: number;
  /** The occurrences written from that slot. */
  written: number;
}

/** Writes an infoset while it grows, and lets go of the occurrences that it has written. */
export class StreamingWalker {
  /** One for each element that is started and not ended, outermost first. */
  private readonly cursors: Cursor[] = [];

  constructor(private readonly writer: InfosetWriter) {}

  /** Writes all that is complete. Nothing in the infoset may still be subject to backtracking. */
  advance(root: Instance): void {
    this.resume(root, 0);
  }

  /** Returns whether the element has been written to its end. */
  private resume(node: Instance, depth: number): boolean {
    const isOpen = node.endBit === OPEN;
    if (depth === this.cursors.length) {
      if (!isOpen) writeWhole(node, this.writer);
      if (!isOpen || !node.slots) return !isOpen;
      this.writer.start(node);
      this.cursors.push({ slot: 0, written: 0 });
    }
    const slots = node.slots as Slot[];
    const cursor = this.cursors[depth];
    let last = slots.length - 1;
    while (last >= 0 && slots[last] === undefined) last--;
    for (; cursor.slot <= last; cursor.slot++, cursor.written = 0) {
      const slot = slots[cursor.slot];
      if (slot === undefined || slot.declaration.hidden) continue;
      if (slot instanceof Occurrences) {
        const mayGrow = isOpen && cursor.slot === last;
        if (!this.resumeOccurrences(slot, cursor, depth + 1) || mayGrow) return false;
      } else if (!this.resume(slot, depth + 1)) return false;
    }
    if (isOpen) return false;
    this.cursors.pop();
    this.writer.end(node);
    return true;
  }

  private resumeOccurrences(occurrences: Occurrences, cursor: Cursor, depth: number): boolean {
    const { items, released, count } = occurrences;
    while (cursor.written < count && this.resume(items[cursor.written - released], depth)) cursor.written++;
    occurrences.release(cursor.written - released);
    return cursor.written === count;
  }
}
