import './editor.css';
import { defaultKeymap, isolateHistory } from '@codemirror/commands';
import { bidiIsolates, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';

import { Compartment, EditorState, type Extension, type Text } from '@codemirror/state';
import { drawSelection, EditorView, keymap, tooltips } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { computed, effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals';
import type { Problem, QuickFix, StructureNode } from '../../../shared/checking/problems';
import type { Range } from '../../../shared/markup/text';
import { runCommand } from '../../shell/commands';
import { isDark } from '../../shell/settings';
import { hasSettled } from '../../shell/start-up';
import type { Language } from '../../workspace/language';
import { contextAt, markup } from '../markup';
import { reopenMenu } from '../markup/menu';
import { isWithinReach, scanTo } from '../markup/scan-ahead';
import { inSlices, unlessAborted } from '../markup/slices';
import { checkpoint } from './checkpoint';
import { grammar, PARSER_LIMIT } from './grammar';
import { changesTo } from './long-text';

/** Set while the Structure pane is in sight. Checks give no tree otherwise. */
export const isStructureWanted = signal(false);

export interface SurfaceOptions {
  /** The editor's accessible name. */
  readonly label: string;
  readonly language: ReadonlySignal<Language>;
  readonly extensions: Extension;
  /** Extensions that are made again whenever a signal that this reads changes. */
  readonly varying?: () => Extension;
  /** The text is one value of a string file, and not a whole document. */
  readonly holdsString?: boolean;
  readonly singleLine?: boolean;
}

const highlighting = syntaxHighlighting(
  tagHighlighter([
    { tag: tags.tagName, class: 'syntax-tag' },
    { tag: [tags.angleBracket, tags.keyword, tags.processingInstruction, tags.documentMeta], class: 'syntax-mark' },
    { tag: [tags.attributeName, tags.character], class: 'syntax-attribute' },
    { tag: [tags.attributeValue, tags.string], class: 'syntax-value' },
    { tag: tags.variableName, class: 'syntax-variable' },
    { tag: tags.function(tags.variableName), class: 'syntax-function' },
    { tag: tags.number, class: 'syntax-value' },
    { tag: tags.comment, class: 'syntax-comment' },
  ]),
);

/** Ctrl+click, or Command+click on a Mac, goes to the definition of what is under the mouse. */
const definitionOnClick = EditorView.domEventHandlers({
  click({ ctrlKey, metaKey }) {
    if (ctrlKey || metaKey) void runCommand('markup.goToDefinition');
  },
});

/** A CodeMirror editor for marked-up text, with its state as signals for the panes and the status strip. */
export class TextSurface {
  readonly view: EditorView;
  readonly language: ReadonlySignal<Language>;
  readonly holdsString: boolean;
  readonly state: Signal<EditorState>;
  readonly text = computed(() => this.state.value.doc);
  /** There is none for a moment after a jump far ahead of the scanner. */
  readonly caret = computed(() => {
    void this.scans.value;
    return isWithinReach(this.state.value) ? contextAt(this.state.value) : undefined;
  });
  /** The engine's infoset, which may be a moment behind the text. */
  readonly structure = signal<StructureNode | undefined>(undefined);

  private readonly compartment = new Compartment();
  /** Counts the times that the scanner has caught up with the caret. */
  private readonly scans = signal(0);
  private readonly isLarge = signal(false);
  /** The parser's first run is slow, so the first keystroke does not wait for it. */
  private readonly usesParser = computed(() => hasSettled.value && !this.isLarge.value);
  private readonly varying: ReadonlySignal<Extension>;
  private readonly stops: readonly (() => void)[];
  private checked: { readonly text: Text; readonly problems: readonly Problem[] } | undefined;

  constructor(
    text: string,
    private readonly options: SurfaceOptions,
  ) {
    const { language, singleLine, varying } = options;
    this.language = language;
    this.holdsString = options.holdsString ?? false;
    this.isLarge.value = text.length > PARSER_LIMIT;
    this.varying = computed(() => [
      markup({ vocabulary: language.value.vocabulary, singleLine, typingAids: !language.value.isPlainText }),
      language.value.isPlainText ? [] : grammar(language.value.rules.syntax, this.usesParser.value),
      EditorView.darkTheme.of(isDark.value),
      varying?.() ?? [],
    ]);
    this.view = new EditorView({ state: this.createState(text) });
    this.state = signal(this.view.state);
    const stopConfiguring = effect(() => {
      const wanted = this.varying.value;
      if (wanted === this.compartment.get(this.view.state)) return;
      untracked(() => this.view.dispatch({ effects: this.compartment.reconfigure(wanted) }));
    });
    this.stops = [stopConfiguring, effect(() => this.catchUp(this.state.value))];
  }

  /** Starts afresh with another text, and by default the caret at its end. */
  load(text: string | Text, caret = text.length): void {
    this.isLarge.value = text.length > PARSER_LIMIT;
    this.view.setState(this.createState(text, caret));
    this.checked = undefined;
    this.state.value = this.view.state;
  }

  /** Changes only what differs, so that the caret and the folds stay. One undo takes it back. */
  async replaceText(text: string): Promise<void> {
    let isReplaced = false;
    while (!isReplaced) isReplaced = (await this.prepareReplacement(text))();
  }

  /** The slow part of `replaceText`. The function that it gives does the rest, unless the text has changed meanwhile. */
  async prepareReplacement(text: string): Promise<() => boolean> {
    const { doc } = this.view.state;
    const changes = await inSlices(changesTo(doc, text));
    return () => {
      if (this.view.state.doc !== doc) return false;
      this.view.dispatch({ changes, annotations: isolateHistory.of('full'), userEvent: 'load', filter: false });
      return true;
    };
  }

  /** Underlines the problems of the text as it is now. */
  showProblems(problems: readonly Problem[]): void {
    const { state } = this.view;
    if (this.checked?.problems === problems && this.checked.text === state.doc) return;
    const wasClean = !this.checked?.problems.length;
    this.checked = { text: state.doc, problems };
    if (wasClean && problems.length === 0) return;
    const diagnostics = problems.map(
      ({ from, to, severity, message, fixes = [] }): Diagnostic => ({
        from: Math.min(from, state.doc.length),
        to: Math.min(to, state.doc.length),
        severity,
        message,
        actions: fixes.map((fix) => ({ name: fix.title, apply: () => this.applyFix(fix) })),
      }),
    );
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** The fixes for the problems at the caret, or failing that for those on its line. */
  fixesAtCaret(): QuickFix[] {
    const { doc, selection } = this.view.state;
    const within = (range: Range): QuickFix[] =>
      this.currentProblems().flatMap(({ from, to, fixes = [] }) => (from <= range.to && to >= range.from ? fixes : []));
    const nearest = within(selection.main);
    return nearest.length > 0 ? nearest : within(doc.lineAt(selection.main.head));
  }

  /** A fix for an earlier text is dropped, as its offsets no longer hold. */
  applyFix(fix: QuickFix): void {
    if (!this.currentProblems().some(({ fixes }) => fixes?.includes(fix))) return;
    const { changes, caret, command } = fix;
    const selection = caret === undefined ? undefined : { anchor: caret };
    this.view.dispatch({ changes: [...changes], selection, userEvent: 'input.fix', scrollIntoView: true });
    this.view.focus();
    if (selection) reopenMenu(this.view);
    if (command) void runCommand(command);
  }

  /** Selects a range, cut to fit, and scrolls to it. */
  select({ from, to }: Range): void {
    const { length } = this.view.state.doc;
    const [anchor, head] = [Math.min(from, length), Math.min(to, length)];
    this.view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { yMargin: 40 }) });
  }

  dispose(): void {
    for (const stop of this.stops) stop();
    this.view.destroy();
  }

  private catchUp(state: EditorState): (() => void) | undefined {
    if (isWithinReach(state)) return undefined;
    const overtaken = new AbortController();
    const { signal } = overtaken;
    void inSlices(scanTo(state), { signal }).then(() => this.scans.value++, unlessAborted(signal));
    return () => overtaken.abort();
  }

  private currentProblems(): readonly Problem[] {
    return this.checked?.text.eq(this.view.state.doc) ? this.checked.problems : [];
  }

  private createState(doc: string | Text, caret = 0): EditorState {
    return EditorState.create({
      doc,
      selection: { anchor: caret },
      extensions: [
        this.compartment.of(this.varying.peek()),
        EditorView.updateListener.of((update) => {
          if (update.docChanged || update.selectionSet) this.state.value = update.state;
          this.isLarge.value = update.view.state.doc.length > PARSER_LIMIT;
        }),
        this.options.extensions,
        this.holdsString ? [] : checkpoint,
        definitionOnClick,
        keymap.of(defaultKeymap),
        highlighting,
        // Tags read from left to right, also inside Arabic or Hebrew.
        bidiIsolates(),
        drawSelection(),
        tooltips({ parent: tooltipLayer() }),
        EditorView.perLineTextDirection.of(true),
        EditorView.contentAttributes.of({ 'aria-label': this.options.label, tabindex: '0' }),
        EditorView.editorAttributes.of({ 'data-context': 'text editor' }),
      ],
    });
  }
}

let layer: HTMLElement | undefined;

/** Menus and hovers go outside the panes, which would clip them. */
function tooltipLayer(): HTMLElement {
  if (!layer) {
    layer = document.body.appendChild(document.createElement('aside'));
    layer.className = 'tooltip-layer';
    layer.setAttribute('aria-label', 'Editor pop-ups');
  }
  return layer;
}
