import { type Instance, Occurrences, OPEN, type Slot } from '../infoset/instance';
import { Input } from '../io/input';
import { layerOf } from '../plan/layer';
import type { GroupTerm } from '../plan/term';
import type { LayerInput } from '../plugins';
import { Scope } from '../text/scope';
import type { Parser } from './state';

function layerInput(input: Input): LayerInput {
  const peek = (count: number): Uint8Array => {
    const wanted = Math.min(input.position + count * 8, input.limit);
    input.reaches(wanted);
    const end = Math.min(wanted, input.available);
    return Buffer.from(input.units(input.position, end - (end & 7)));
  };
  const read = (count: number): Uint8Array => {
    const bytes = peek(count);
    if (bytes.length < count) throw new Error(`It needs ${count} bytes, but only ${bytes.length} are left.`);
    input.position += count * 8;
    return bytes;
  };
  return { peek, read };
}

function relocate(slots: readonly Slot[], move: (node: Instance) => void): void {
  for (const slot of slots) {
    for (const node of slot instanceof Occurrences ? slot.items : slot ? [slot] : []) {
      move(node);
      if (node.slots) relocate(node.slots, move);
    }
  }
}

/** Parses a sequence from the bytes that its layer decodes, if it has a layer. */
export function layeredParser(sequence: GroupTerm, content: Parser): Parser {
  const layer = layerOf(sequence);
  if (!layer) return content;
  return (state) => {
    const { input, scope, node } = state;
    if (!state.align(8, sequence.location)) return false;
    const start = input.position;
    const decoded = layer.call(state, (variables) => layer.definition.decode(layerInput(input), variables));
    const end = input.position;
    const inner = new Input(decoded);
    // The source map speaks of the stored data. Unless the layer keeps each byte in its place, it can only say "in here".
    const keepsPlaces = decoded.length * 8 === end - start;
    inner.storedPosition = (position) => input.storedPosition(keepsPlaces ? start + position : start);
    state.input = inner;
    state.scope = Scope.EMPTY;
    const isParsed = state.attempt(content);
    state.input = input;
    state.scope = scope;
    relocate((node.slots as Slot[]).slice(sequence.slot, sequence.endSlot), (decodedNode) => {
      decodedNode.startBit = keepsPlaces ? start + decodedNode.startBit : start;
      if (decodedNode.endBit !== OPEN) decodedNode.endBit = keepsPlaces ? start + decodedNode.endBit : end;
    });
    return isParsed;
  };
}
