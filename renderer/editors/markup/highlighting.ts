import { highlightingFor } from '@codemirror/language';
import { type Extension, Prec } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { type Tag, tags } from '@lezer/highlight';
import type { Highlight } from '../../../shared/vocabulary/vocabulary';
import { markupState } from './state';

const TAGS: Record<Highlight['style'], Tag> = {
  keyword: tags.keyword,
  function: tags.function(tags.variableName),
  variable: tags.variableName,
  string: tags.string,
  number: tags.number,
  comment: tags.comment,
};

function decorate({ state, visibleRanges }: EditorView): DecorationSet {
  const { document, vocabulary } = state.field(markupState);
  const marks = visibleRanges
    .flatMap((range) => vocabulary.highlightEmbedded?.(document, range) ?? [])
    .map(({ from, to, style }) => {
      const themed = highlightingFor(state, [TAGS[style]]) ?? '';
      return Decoration.mark({ class: `cm-embedded-${style} ${themed}` }).range(from, to);
    });
  return Decoration.set(marks, true);
}

class EmbeddedHighlighter {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = decorate(view);
  }

  update({ view, state, startState, viewportChanged, transactions }: ViewUpdate): void {
    const changed = state.field(markupState) !== startState.field(markupState);
    if (changed || viewportChanged || transactions.some(({ reconfigured }) => reconfigured)) {
      this.decorations = decorate(view);
    }
  }
}

/** Colours the vocabulary's embedded language in the editor's highlight style, over the markup's own colours. */
export const embeddedHighlighting: Extension = Prec.highest(
  ViewPlugin.fromClass(EmbeddedHighlighter, { decorations: (plugin) => plugin.decorations }),
);
