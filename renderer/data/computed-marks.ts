import type { Extension } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import { declarationOf, firstElementFrom } from '../../shared/data/infoset-map';
import { asMapped, placesOf, rangeOf } from './markup-places';

class Badge extends WidgetType {
  toDOM(): HTMLElement {
    const badge = document.createElement('span');
    badge.className = 'computed-badge';
    badge.title = 'The schema works this value out, so it follows your other edits.';
    return badge;
  }
}

/** Puts a badge after each computed field in sight. */
export function computedMarks(): Extension {
  const badge = Decoration.widget({ widget: new Badge(), side: 1 });
  return EditorView.decorations.of((view): DecorationSet => {
    const places = placesOf(view.state);
    const { map } = places;
    if (!map) return Decoration.none;
    const ends = view.visibleRanges.flatMap((visible) => {
      const { from, to } = asMapped(places, visible);
      const found: number[] = [];
      for (let element = firstElementFrom(map, from); map.from[element] < to; element++) {
        const range = declarationOf(map, element).isComputed ? rangeOf(places, element) : undefined;
        if (range && range.from < range.to) found.push(range.to);
      }
      return found;
    });
    return Decoration.set(
      ends.map((end) => badge.range(end)),
      true,
    );
  });
}
