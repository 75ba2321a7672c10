import { Annotation, type ChangeSpec, EditorState, type Extension, Transaction } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars, keymap, type ViewUpdate, WidgetType } from '@codemirror/view';
import { type ReadonlySignal, signal } from '@preact/signals';
import type { Language } from '../../workspace/language';
import { translationSource } from '../markup/state';
import { TextSurface } from '../text/surface';
import type { Row } from './string-table';

export interface EditorEvents {
  onEdit(row: Row, value: string, typed: boolean): void;
  /** The user is done with an editor, and the focus should go to the grid. */
  onLeave(): void;
}

/** Marks a change that only brings an editor up to date, and so is no edit. */
const mirrored = Annotation.define<true>();

class LineBreakMark extends WidgetType {
  toDOM(): HTMLElement {
    const mark = document.createElement('span');
    mark.className = 'line-break-mark';
    mark.textContent = '↵';
    return mark;
  }
}

const lineBreakMark = Decoration.replace({ widget: new LineBreakMark() });

/** Draws a value on one line. Its line breaks stay in the text. */
const onOneLine = EditorView.decorations.compute(['doc'], ({ doc }) =>
  Decoration.set(
    Array.from({ length: doc.lines - 1 }, (_, index) => {
      const { to } = doc.line(index + 1);
      return lineBreakMark.range(to, to + 1);
    }),
  ),
);

/** The two editors of the selected string: the full one below the grid, and the one that opens in its cell. */
export class ValueEditors {
  readonly full: TextSurface;
  readonly cell = signal<TextSurface | undefined>(undefined);
  private row: Row | undefined;

  constructor(
    private readonly language: ReadonlySignal<Language>,
    private readonly events: EditorEvents,
  ) {
    const leave = keymap.of([{ key: 'Escape', run: () => this.leave() }]);
    this.full = new TextSurface('', {
      label: 'Value',
      holdsString: true,
      language,
      extensions: [this.valueExtensions(), EditorView.lineWrapping, leave],
    });
  }

  /** Brings the editors into line with a row's value and problems. */
  show(row: Row | undefined): void {
    if (row !== this.row) {
      this.closeCell();
      this.row = row;
      this.full.load(row?.value ?? '');
    }
    if (!row) return;
    for (const surface of [this.full, this.cell.peek()]) if (surface) catchUp(surface.view, row.value);
  }

  showProblems(): void {
    const { row } = this;
    if (!row || row.checkedValue !== row.value) return;
    for (const surface of [this.full, this.cell.peek()]) surface?.showProblems(row.problems);
  }

  /** Enter keeps what was typed in the cell, and Escape takes it back. */
  openCell(): void {
    const { row } = this;
    if (!row || this.cell.peek()) return;
    const original = row.value;
    const keep = (): boolean => this.leave();
    const takeBack = (): boolean => {
      this.leave();
      this.events.onEdit(row, original, false);
      return true;
    };
    const cell = new TextSurface('', {
      label: 'Value in the cell',
      language: this.language,
      singleLine: true,
      extensions: [
        this.valueExtensions(),
        onOneLine,
        keymap.of([
          { key: 'Enter', run: keep, shift: keep },
          { key: 'Tab', run: keep },
          { key: 'Escape', run: takeBack },
        ]),
        EditorView.domEventHandlers({ blur: () => queueMicrotask(() => this.closeIfLeft(cell)) }),
      ],
    });
    cell.load(original);
    this.cell.value = cell;
    this.showProblems();
  }

  dispose(): void {
    this.closeCell();
    this.full.dispose();
  }

  private leave(): boolean {
    this.events.onLeave();
    return true;
  }

  /** Switching to another window blurs the editor too, but leaves it the active element. */
  private closeIfLeft(cell: TextSurface): void {
    if (this.cell.peek() === cell && document.activeElement !== cell.view.contentDOM) this.closeCell();
  }

  private closeCell(): void {
    const cell = this.cell.peek();
    if (!cell) return;
    if (cell.view.hasFocus) this.events.onLeave();
    this.cell.value = undefined;
    // It may be in the middle of handling the key that closes it.
    queueMicrotask(() => cell.dispose());
  }

  private valueExtensions(): Extension {
    return [
      // A carriage return in a value is a character like any other, and must survive editing.
      EditorState.lineSeparator.of('\n'),
      EditorView.clipboardInputFilter.of((text) => text.replace(/\r\n?/g, '\n')),
      highlightSpecialChars(),
      translationSource.of(() => this.row?.source),
      EditorView.contentAttributes.of({ dir: 'auto' }),
      EditorView.updateListener.of((update) => this.onUpdate(update)),
    ];
  }

  private onUpdate({ view, state, transactions, docChanged, selectionSet }: ViewUpdate): void {
    if (!this.row || transactions.some((transaction) => transaction.annotation(mirrored))) return;
    if (docChanged) this.events.onEdit(this.row, state.doc.toString(), transactions.every(isTyping));
    // The panes follow the full editor, so it follows the caret in the cell.
    if (view !== this.full.view && (docChanged || selectionSet)) {
      catchUp(this.full.view, state.doc.toString());
      this.full.view.dispatch({ selection: state.selection, annotations: mirrored.of(true) });
    }
  }
}

/** A change that names no event is typing in the Properties pane. */
function isTyping(transaction: Transaction): boolean {
  if (!transaction.annotation(Transaction.userEvent)) return true;
  return ['input.type', 'delete.backward', 'delete.forward'].some((event) => transaction.isUserEvent(event));
}

/** Replaces only what differs, and leaves the caret after it, as an undo should. */
function catchUp(view: EditorView, value: string): void {
  const shown = view.state.doc.toString();
  if (shown === value) return;
  const shorter = Math.min(shown.length, value.length);
  let start = 0;
  while (start < shorter && shown[start] === value[start]) start++;
  let tail = 0;
  while (tail < shorter - start && shown.at(-1 - tail) === value.at(-1 - tail)) tail++;
  const changes: ChangeSpec = { from: start, to: shown.length - tail, insert: value.slice(start, value.length - tail) };
  view.dispatch({ changes, selection: { anchor: value.length - tail }, annotations: mirrored.of(true) });
}
