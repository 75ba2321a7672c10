import { history, indentWithTab, redo, redoDepth, undo, undoDepth } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit } from '@codemirror/language';
import type { Extension, Text } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { RoundTrip } from '../../../shared/checking/problems';
import type { SaveOptions, TextDocument } from '../../../shared/documents/files';
import type { OpenRequest } from '../../../shared/ipc/window';
import { request } from '../../bridge';
import { wordWrap } from '../../shell/settings';
import type { DocumentKind, ListedProblem, OpenDocument, Place } from '../../workspace/document';
import { type Language, LanguageWatch, loadLanguage } from '../../workspace/language';
import { baseName } from '../../workspace/paths';
import { find } from '../search/commands';
import { searching } from '../search/panel';
import { TextSurface } from '../text/surface';
import { SurfaceHost } from '../text/surface-host';
import { DocumentChecks } from './document-checks';
import { folding } from './folding';

export const textDocumentKind: DocumentKind = {
  id: 'text',
  accepts: () => true,
  async open(file) {
    const [opened, language] = await Promise.all([request('text.open', file), loadLanguage(file)]);
    return new TextEditorDocument(file, opened, language);
  },
};

/** How much of a file is looked at to learn its indentation. */
const INDENT_SAMPLE = 10_000;

/** What an editor for a whole file has beyond the basics: gutters, folding, history and search. */
export function documentExtensions(text: string): Extension {
  return [
    lineNumbers(),
    highlightActiveLineGutter(),
    folding,
    highlightSpecialChars(),
    history(),
    bracketMatching(),
    indentOnInput(),
    indentUnit.of(/^(\t| {2,4})(?=<)/m.exec(text.slice(0, INDENT_SAMPLE))?.[1] ?? '  '),
    searching,
    keymap.of([indentWithTab]),
  ];
}

/** An HTML, XML or other text file in the document editor. */
class TextEditorDocument implements OpenDocument {
  readonly icon = 'code';
  readonly file: Signal<TextDocument>;
  readonly savedText: Signal<Text>;
  readonly surface: ReadonlySignal<TextSurface>;
  readonly problems: ReadonlySignal<readonly ListedProblem[]>;
  readonly roundTrip: ReadonlySignal<RoundTrip | undefined>;
  readonly activity: ReadonlySignal<string>;
  readonly dirty = computed(() => !this.editor.text.value.eq(this.savedText.value));
  readonly canUndo = computed(() => undoDepth(this.editor.state.value) > 0);
  readonly canRedo = computed(() => redoDepth(this.editor.state.value) > 0);
  readonly View = (): JSX.Element => <SurfaceHost surface={this.editor} />;

  private readonly editor: TextSurface;
  private readonly language: LanguageWatch;
  private readonly checks: DocumentChecks;

  constructor(
    readonly request: OpenRequest,
    opened: TextDocument,
    language: Language,
  ) {
    this.file = signal(opened);
    const path = computed(() => this.file.value.snapshot.path);
    this.language = new LanguageWatch(language, request, path);
    this.editor = new TextSurface(opened.text, {
      label: `Text of ${baseName(request.path)}`,
      language: this.language.current,
      extensions: documentExtensions(opened.text),
      varying: () => (wordWrap.value ? EditorView.lineWrapping : []),
    });
    this.surface = signal(this.editor);
    this.savedText = signal(this.editor.view.state.doc);
    this.checks = new DocumentChecks(this.editor, path);
    ({ problems: this.problems, roundTrip: this.roundTrip, activity: this.activity } = this.checks);
  }

  async save(options: SaveOptions): Promise<void> {
    const { doc } = this.editor.view.state;
    const saved = await request('text.save', { snapshot: this.file.value.snapshot, text: doc, ...options });
    batch(() => {
      this.file.value = saved;
      this.savedText.value = doc;
    });
  }

  async reload(): Promise<void> {
    const { snapshot } = this.file.value;
    const opened = await request('text.open', { ...this.request, path: snapshot.path });
    const replace = await this.editor.prepareReplacement(opened.text);
    if (this.dirty.value || this.file.value.snapshot !== snapshot) return;
    batch(() => {
      if (!replace()) return;
      this.file.value = opened;
      this.savedText.value = this.editor.view.state.doc;
    });
  }

  undo(): void {
    undo(this.editor.view);
  }

  redo(): void {
    redo(this.editor.view);
  }

  find(action: 'find' | 'replace' | 'next' | 'previous'): void {
    find(this.editor.view, action);
  }

  reveal({ line = 0, column = 1 }: Place): void {
    if (line < 1) return;
    const { doc } = this.editor.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    const offset = Math.min(from + Math.max(column, 1) - 1, to);
    this.editor.select({ from: offset, to: offset });
  }

  focus(): void {
    this.editor.view.focus();
  }

  dispose(): void {
    this.checks.dispose();
    this.language.dispose();
    this.editor.dispose();
  }
}
