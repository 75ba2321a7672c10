import { type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { type Command, Decoration, EditorView, keymap, WidgetType } from '@codemirror/view';

/** The stops of inserted snippets that Tab has yet to visit. */
interface TabStops {
  /** The stops are forgotten when the caret goes before this offset or reaches the last of them. */
  readonly from: number;
  readonly stops: readonly number[];
}

/** Offsets count in the changed document. The stops come before those of a snippet that is still being filled in. */
export const addTabStops = StateEffect.define<TabStops>({
  map: ({ from, stops }, changes) => ({ from: changes.mapPos(from), stops: stops.map((at) => changes.mapPos(at, 1)) }),
});

const clearTabStops = StateEffect.define<null>();

class StopMarker extends WidgetType {
  toDOM(): HTMLElement {
    const marker = document.createElement('span');
    marker.className = 'cm-snippetFieldPosition';
    return marker;
  }
}

const stopMarker = Decoration.widget({ widget: new StopMarker(), side: 1 });

const tabStopField = StateField.define<TabStops | undefined>({
  create: () => undefined,
  update(value, transaction) {
    if (transaction.isUserEvent('undo')) return undefined;
    let from = value ? transaction.changes.mapPos(value.from) : Infinity;
    let stops = value?.stops.map((stop) => transaction.changes.mapPos(stop, 1)) ?? [];
    for (const effect of transaction.effects) {
      if (effect.is(clearTabStops)) return undefined;
      if (effect.is(addTabStops)) {
        from = Math.min(from, effect.value.from);
        stops = [...effect.value.stops, ...stops];
      }
    }
    const { head } = transaction.newSelection.main;
    stops = stops.filter((stop) => stop > head);
    return stops.length > 0 && head >= from ? { from, stops } : undefined;
  },
  provide: (field) =>
    EditorView.decorations.from(field, (value) =>
      Decoration.set(value?.stops.map((stop) => stopMarker.range(stop)) ?? [], true),
    ),
});

/** `onArrival` runs after Tab has moved the caret. */
export function tabStops(onArrival: (view: EditorView) => void): Extension {
  const next: Command = (view) => {
    const anchor = view.state.field(tabStopField)?.stops[0];
    if (anchor === undefined) return false;
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
    onArrival(view);
    return true;
  };
  // Escape goes on to whatever else it does, such as leaving a cell.
  const clear: Command = (view) => {
    if (view.state.field(tabStopField)) view.dispatch({ effects: clearTabStops.of(null) });
    return false;
  };
  return [
    tabStopField,
    Prec.highest(
      keymap.of([
        { key: 'Tab', run: next, stopPropagation: true },
        { key: 'Escape', run: clear },
      ]),
    ),
  ];
}
