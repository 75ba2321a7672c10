import { foldService, type IndentContext, indentService } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { caretContext } from '../../../shared/markup/caret-context';
import type { MarkupDocument } from '../../../shared/markup/document';
import { lineage } from '../../../shared/markup/element';
import { START_STATE } from '../../../shared/markup/scanner';
import type { Range } from '../../../shared/markup/text';
import { documentNear, isWithinReach } from '../markup/scan-ahead';
import { markupState } from '../markup/state';

/** Longer lines are not read through for every keystroke, and so do not fold. */
const LONGEST_FOLDING_LINE = 2000;

/** The content of the outermost element that a line starts and leaves open. */
function foldAt(state: EditorState, lineStart: number, lineEnd: number): Range | null {
  if (lineEnd - lineStart > LONGEST_FOLDING_LINE) return null;
  const { document } = state.field(markupState);
  const last = [...document.steps({ ...START_STATE, offset: lineStart }, lineEnd)].at(-1);
  const [element] = lineage(last?.after.parent);
  if (!element) return null;
  let end: number | undefined;
  return {
    from: element.to,
    // The gutter asks about every line in sight, but only folding needs the end, which may be megabytes away.
    get to() {
      end ??= contentEnd(document, element.to);
      return end;
    },
  };
}

/** Where the content that follows a start tag ends: at its end tag, or at a tag that implies one. */
function contentEnd(document: MarkupDocument, from: number): number {
  const start = document.stepBefore(from)?.after;
  if (!start?.parent) return from;
  return document.stepLeaving(start)?.token.from ?? document.text.length;
}

/** One unit deeper than the line where the parent starts, or level with it before its end tag. */
function indentationAt(context: IndentContext, offset: number): number | undefined {
  const { place, parent } = caretContext(documentNear(context.state, offset), offset);
  if (place !== 'text') return undefined;
  if (!parent) return isWithinReach(context.state, offset) ? 0 : undefined;
  const isAtEndTag = /^\s*<\//.test(context.textAfterPos(offset));
  return context.lineIndent(parent.from) + (isAtEndTag ? 0 : context.unit);
}

/** Folding, indentation and comments, as the scanner can give them. */
export const scannedLayout: Extension = [
  foldService.of(foldAt),
  indentService.of(indentationAt),
  EditorState.languageData.of(() => [
    { commentTokens: { block: { open: '<!--', close: '-->' } }, indentOnInput: /^\s*<\/[\w:.-]+>$/ },
  ]),
];
