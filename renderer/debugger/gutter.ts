import './debugger.css';
import { Compartment, type Extension, Prec, RangeSet, StateEffect, type Text } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, type ViewUpdate } from '@codemirror/view';
import { effect, untracked } from '@preact/signals';
import { isSuiteFile } from '../../shared/debug/tests';
import { iconOf, stateOf } from '../test-explorer/case-state';
import { casesIn, runCases, selectCase } from '../test-explorer/tests';
import type { OpenDocument } from '../workspace/document';
import { documents, pathOf } from '../workspace/documents';
import { breakpointLines, setBreakpointLines, toggleBreakpoint } from './breakpoints';
import { isOutdated, session, stop, unreachable } from './session';

class IconMarker extends GutterMarker {
  constructor(
    readonly icon: string,
    readonly title: string,
    readonly context?: string,
  ) {
    super();
  }

  override eq(other: IconMarker): boolean {
    return other.icon === this.icon && other.title === this.title;
  }

  override toDOM(): HTMLElement {
    const element = document.createElement('i');
    element.className = `codicon codicon-${this.icon}`;
    element.title = this.title;
    if (this.context) element.dataset.context = this.context;
    return element;
  }
}

const CURRENT_LINE = Decoration.line({ class: 'debug-current-line' });

export function canHoldBreakpoints(path: string): boolean {
  return /\.xsd$/i.test(path) || isSuiteFile(path);
}

/** Gives every schema and TDML file that is opened a margin for breakpoints, the current step and its test cases. */
export function connectGutters(): void {
  const detachers = new Map<OpenDocument, () => void>();
  effect(() => {
    const wanted = documents.value.filter((document) => canHoldBreakpoints(pathOf(document)));
    untracked(() => {
      for (const [document, detach] of detachers) {
        if (wanted.includes(document)) continue;
        detach();
        detachers.delete(document);
      }
      for (const document of wanted) {
        const view = document.surface.value?.view;
        if (view && !detachers.has(document)) detachers.set(document, attach(view, document));
      }
    });
  });
}

function attach(view: EditorView, document: OpenDocument): () => void {
  const marks = new Compartment();
  const onEdit = EditorView.updateListener.of((update) => {
    // The marks are drawn again through a dispatch, which may not start inside an update.
    if (update.docChanged) queueMicrotask(() => followEdit(update, pathOf(document)));
  });
  view.dispatch({ effects: StateEffect.appendConfig.of([marks.of([]), onEdit]) });
  return effect(() => {
    const extension = marksFor(pathOf(document));
    untracked(() => view.dispatch({ effects: marks.reconfigure(extension) }));
  });
}

function followEdit({ startState: { doc: before }, state: { doc }, changes }: ViewUpdate, file: string): void {
  const moved = breakpointLines(file)
    .filter((line) => line <= before.lines)
    .map((line) => before.line(line))
    .map(({ from, text }) => doc.lineAt(changes.mapPos(from + Math.max(0, text.search(/\S/)), 1)).number);
  setBreakpointLines(file, moved);
  if (session.value?.schemaFiles.includes(file)) isOutdated.value = true;
}

function marksFor(file: string): Extension {
  const markers = new Map<number, IconMarker>();
  for (const line of breakpointLines(file)) {
    const isIdle = unreachable.value.some((each) => each.file === file && each.line === line);
    const title = isIdle ? 'Breakpoint: this run has no element or group here' : 'Breakpoint';
    markers.set(line, new IconMarker(isIdle ? 'debug-breakpoint-unverified' : 'circle-filled', title));
  }
  const cases = casesIn(file);
  for (const info of cases)
    markers.set(
      info.line,
      new IconMarker(iconOf(stateOf(info), 'play'), `Run ${info.name} (right-click to debug or trace)`, 'test'),
    );
  const current = stop.value?.step.file === file ? stop.value.step.line : undefined;
  if (current)
    markers.set(
      current,
      new IconMarker(markers.has(current) ? 'debug-stackframe-active' : 'debug-stackframe', 'Current step'),
    );

  const startsOf = (doc: Text, line: number | undefined): number[] =>
    line && line <= doc.lines ? [doc.line(line).from] : [];
  return [
    EditorView.decorations.compute(['doc'], ({ doc }) =>
      Decoration.set(startsOf(doc, current).map((from) => CURRENT_LINE.range(from))),
    ),
    Prec.high(
      gutter({
        class: 'debug-gutter',
        renderEmptyElements: true,
        markers: ({ state: { doc } }) =>
          RangeSet.of(
            [...markers].flatMap(([line, marker]) => startsOf(doc, line).map((from) => marker.range(from))),
            true,
          ),
        domEventHandlers: {
          mousedown: ({ state }, { from }, event) => {
            const { number: line } = state.doc.lineAt(from);
            const info = cases.find((each) => each.line === line);
            if (info) selectCase(info);
            if ((event as MouseEvent).button !== 0) return false;
            if (info) void runCases([info]);
            else toggleBreakpoint({ file, line });
            return true;
          },
        },
      }),
    ),
  ];
}
