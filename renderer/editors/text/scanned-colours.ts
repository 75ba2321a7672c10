import type { Extension, Range as MarkedRange } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { MarkupDocument } from '../../../shared/markup/document';
import { START_STATE, type Step } from '../../../shared/markup/scanner';
import type { Range } from '../../../shared/markup/text';
import { isTag, type Token } from '../../../shared/markup/tokens';
import { SLICE_LENGTH } from '../../../shared/markup/work';
import { markupState } from '../markup/state';

/** CodeMirror draws some 25,000 characters of a longer line, and colours make laying them out several times as slow. */
const LONGEST_COLOURED_LINE = 20_000;

const [MARK, TAG, ATTRIBUTE, VALUE, COMMENT] = ['mark', 'tag', 'attribute', 'value', 'comment'].map((name) =>
  Decoration.mark({ class: `syntax-${name}` }),
);

/**
 * The tokens in a range. Far past what has been scanned, the range is taken to start in ordinary content, so that
 * dragging the scroll bar does not wait for megabytes to be read.
 */
function stepsIn(document: MarkupDocument, { from, to }: Range): Iterable<Step> {
  const known = from < Math.min(document.scannedLength + SLICE_LENGTH, document.text.length);
  return document.steps((known && document.stepBefore(from + 1)?.before) || { ...START_STATE, offset: from }, to);
}

function* marksOf(token: Token): Generator<MarkedRange<Decoration>> {
  if (token.kind === 'comment') yield COMMENT.range(token.from, token.to);
  if (token.kind === 'instruction' || token.kind === 'doctype') yield MARK.range(token.from, token.to);
  if (!isTag(token)) return;
  yield MARK.range(token.from, token.nameFrom);
  yield TAG.range(token.nameFrom, token.nameFrom + token.name.length);
  if (token.ending !== 'unfinished') yield MARK.range(token.to - token.ending.length, token.to);
  for (const { from, to, name, valueRange, quote } of token.attributes) {
    if (name) yield ATTRIBUTE.range(from, from + name.length);
    if (valueRange && valueRange.from - quote.length < to) yield VALUE.range(valueRange.from - quote.length, to);
  }
}

function colour({ state, visibleRanges }: EditorView): DecorationSet {
  const { document } = state.field(markupState);
  const marks = visibleRanges
    .flatMap((range) => [...stepsIn(document, range)])
    .filter(({ token }) => state.doc.lineAt(token.from).length <= LONGEST_COLOURED_LINE)
    .flatMap(({ token }) => [...marksOf(token)]);
  return Decoration.set(marks, true);
}

class Colours {
  decorations: DecorationSet;

  constructor(view: EditorView) {
    this.decorations = colour(view);
  }

  update({ view, docChanged, viewportChanged }: ViewUpdate): void {
    if (docChanged || viewportChanged) this.decorations = colour(view);
  }
}

/** Colours the text in sight, at a cost that does not depend on the rest. */
export const scannedColours: Extension = ViewPlugin.fromClass(Colours, { decorations: (plugin) => plugin.decorations });
