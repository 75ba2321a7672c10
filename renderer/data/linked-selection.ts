import { batch, computed, signal } from '@preact/signals';
import { elementAtBit, type InfosetMap } from '../../shared/data/infoset-map';
import type { Range } from '../../shared/markup/text';
import type { DataMarkup } from './data-markup';
import { elementIn, rangeOf } from './markup-places';

export interface Selected {
  readonly element: number | undefined;
  /** The cursor in the data. */
  readonly bit: number;
}

/** A choice in the tree or the data. It holds until the map or the markup's selection changes. */
interface Picked extends Selected, Range {
  readonly map: InfosetMap | undefined;
}

/** One selection for the markup, the Structure tree and the Data pane. */
export class LinkedSelection {
  private readonly picked = signal<Picked | undefined>(undefined);

  readonly current = computed((): Selected => {
    const [places, picked] = [this.markup.places.value, this.picked.value];
    const { doc, selection } = this.markup.editor.state.value;
    const { from, to } = selection.main;
    if (picked && picked.map === places.map && picked.from === from && picked.to === to) return picked;
    // A caret in a line's indentation means the tag that follows.
    const line = doc.lineAt(from);
    const start = Math.max(from, line.from + line.text.search(/\S|$/));
    const element = elementIn(places, from === to ? { from: start, to: start } : { from, to });
    return { element, bit: element === undefined ? 0 : (places.map?.startBit[element] ?? 0) };
  });

  constructor(private readonly markup: DataMarkup) {}

  selectElement(element: number): void {
    this.pick({ element, bit: this.markup.places.value.map?.startBit[element] ?? 0 });
  }

  selectBit(bit: number): void {
    const { map } = this.markup.places.value;
    this.pick({ element: map && elementAtBit(map, bit), bit });
  }

  private pick(selected: Selected): void {
    const { editor, places } = this.markup;
    batch(() => {
      if (selected.element !== undefined) editor.select(rangeOf(places.value, selected.element));
      const { from, to } = editor.view.state.selection.main;
      this.picked.value = { ...selected, from, to, map: places.value.map };
    });
  }
}
