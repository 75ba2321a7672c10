import { type ChangeDesc, type EditorState, StateEffect, StateField, type Transaction } from '@codemirror/state';
import { declarationOf, elementAround, type InfosetMap } from '../../shared/data/infoset-map';
import type { Range } from '../../shared/markup/text';

/** Some data, and where each element is in it and in the markup. */
export interface MappedData {
  readonly bytes: Uint8Array;
  readonly map?: InfosetMap;
}

/** The latest data that the markup has given. The engine is a moment behind typing, and this bridges the gap. */
export interface Places extends MappedData {
  /** The changes to the markup since the map was made. */
  readonly since?: ChangeDesc;
  /** Places in computed fields that the user has changed, and which are therefore not overwritten. */
  readonly typedInto?: readonly number[];
}

/** Its offsets are those of the text after the transaction that carries it. */
export const setPlaces = StateEffect.define<Places>();

export const markupPlaces = StateField.define<Places>({
  create: () => ({ bytes: new Uint8Array() }),
  update(places, transaction) {
    const given: Places | undefined = transaction.effects.find((effect) => effect.is(setPlaces))?.value;
    if (given || !transaction.docChanged) return given ?? places;
    const changes = transaction.changes.desc;
    // Text that is imported, merged, recovered or brought back has not been aimed at any one value.
    const isTyped = !['load', 'undo', 'redo'].some((event) => transaction.isUserEvent(event));
    const typedInto = [...(places.typedInto ?? []), ...(isTyped ? computedFieldsChangedBy(transaction) : [])];
    return {
      ...places,
      since: places.since?.composeDesc(changes) ?? changes,
      typedInto: [...new Set(typedInto.map((offset) => changes.mapPos(offset, -1)))],
    };
  },
});

/** An offset just inside the start tag of each. */
function computedFieldsChangedBy({ startState, changes }: Transaction): number[] {
  const places = startState.field(markupPlaces);
  const found: number[] = [];
  if (!places.map?.declarations.some(({ isComputed }) => isComputed)) return found;
  changes.iterChangedRanges((from, to) => {
    // A change that replaces many lines or spans tags is not aimed at one value.
    if (startState.doc.lineAt(from).to < to) return;
    const element = elementIn(places, { from, to });
    if (element === undefined || !places.map || !declarationOf(places.map, element).isComputed) return;
    const range = rangeOf(places, element);
    if (range.from < from && to < range.to) found.push(range.from + 1);
  });
  return found;
}

export function placesOf(state: EditorState): Places {
  return state.field(markupPlaces);
}

/** A range of the markup as it was when the map was made. */
export function asMapped({ since }: Places, { from, to }: Range): Range {
  const back = since?.invertedDesc;
  return back ? { from: back.mapPos(from, -1), to: back.mapPos(to, 1) } : { from, to };
}

/** The innermost element that holds a range of the markup as it is now. */
export function elementIn(places: Places, range: Range): number | undefined {
  return places.map && elementAround(places.map, asMapped(places, range));
}

/** Where an element is in the markup now. */
export function rangeOf({ map, since }: Places, element: number): Range {
  const [from, to] = [map?.from[element] ?? 0, map?.to[element] ?? 0];
  if (!since) return { from, to };
  const start = since.mapPos(from, 1);
  return { from: start, to: Math.max(start, since.mapPos(to, -1)) };
}
