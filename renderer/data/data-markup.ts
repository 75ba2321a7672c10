import { redoDepth } from '@codemirror/commands';
import { EditorState, type Text, type TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { batch, computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Problem } from '../../shared/checking/problems';
import { changesOf, type FilledCheck, type MarkupCheck } from '../../shared/data/data-file';
import type { FileSnapshot } from '../../shared/documents/files';
import { failureOf, request } from '../bridge';
import { documentExtensions } from '../editors/document/text-document';
import { inSlices } from '../editors/markup/slices';
import { editOf } from '../editors/text/long-text';
import { TextSurface } from '../editors/text/surface';
import { withProgress } from '../shell/progress';
import { wordWrap } from '../shell/settings';
import type { Language } from '../workspace/language';
import { computedMarks } from './computed-marks';
import { computedValues, writeComputedValues } from './computed-values';
import type { DataSource, Reading } from './data-source';
import { markupPlaces, type Places, placesOf, setPlaces } from './markup-places';
import { markupToSend, setStoredAs, storedMarkup } from './sent-markup';

/** The pause in typing after which the markup is unparsed. Long markup waits longer, as sending it costs more. */
const PAUSE_MS = 150;
const CHARACTERS_PER_EXTRA_MS = 20_000;

/** A check, with its offsets in `text`, where the computed fields have been brought up to date. */
export interface Checked extends Omit<MarkupCheck, 'recomputed'> {
  readonly text: Text;
  readonly places?: Places;
}

/** The markup that stands for the file as it is on disk. */
interface Baseline {
  readonly text: Text;
  readonly places: Places;
  readonly reading?: Reading;
}

/** The infoset of a data file in the editor. After each change it is unparsed, and its computed fields follow. */
export class DataMarkup {
  readonly editor: TextSurface;
  readonly places: Signal<Places>;
  /** The latest findings, which may be a moment behind the text. */
  readonly checked = signal<Checked | undefined>(undefined);
  readonly savedText = computed(() => this.baseline.value.text);
  readonly dirty = computed(() => !this.editor.text.value.eq(this.savedText.value));
  /** There is markup to show: the file has been parsed, and is not past the editing limit. */
  readonly isShown = computed(() => {
    const outcome = this.baseline.value.reading?.outcome;
    return outcome !== undefined && outcome !== 'too-large' && outcome !== 'cut-short';
  });
  /** An infoset that the parse left unfinished is only to be looked at. */
  readonly isReadOnly = computed(() => !this.dirty.value && this.source.reading.value?.outcome !== 'parsed');

  private readonly baseline: Signal<Baseline>;
  private readonly stopFollowing: () => void;
  /** The text that filling in computed fields has made, which needs no check of its own. */
  private justComputed: Text | undefined;
  private liveCheck: AbortController | undefined;

  constructor(
    private readonly source: DataSource,
    language: ReadonlySignal<Language>,
  ) {
    const places = { bytes: source.snapshot.value.bytes };
    const isLocked = signal(true);
    this.places = signal(places);
    this.editor = new TextSurface('', {
      label: `Text of ${source.name.value}`,
      language,
      extensions: [
        documentExtensions(''),
        markupPlaces.init(() => this.places.peek()),
        storedMarkup,
        computedMarks(),
        computedValues,
        EditorView.updateListener.of(({ state }) => {
          this.places.value = placesOf(state);
        }),
      ],
      varying: () => [wordWrap.value ? EditorView.lineWrapping : [], EditorState.readOnly.of(isLocked.value)],
    });
    this.baseline = signal({ text: this.editor.text.value, places });
    const stopChecking = effect(() => this.follow());
    const stopLocking = effect(() => {
      isLocked.value = this.isReadOnly.value;
    });
    this.stopFollowing = () => {
      stopChecking();
      stopLocking();
    };
  }

  /**
   * Checks the markup as it is now. Unless typing may overtake it, it replaces the check that typing began.
   * It rejects if it is cancelled or the schema is wrong.
   */
  async check(overtaken?: AbortSignal): Promise<Checked> {
    const { view } = this.editor;
    if (!overtaken) this.liveCheck?.abort();
    for (;;) {
      const { state } = view;
      // Writing values is an edit, and the user would lose what can be redone without having asked for anything.
      const filling = { isWanted: !overtaken || redoDepth(state) === 0, typedInto: placesOf(state).typedInto ?? [] };
      const draft = { context: this.source.context(), markup: markupToSend(state), filling };
      const check = await withProgress(this.source.name.value, (how) => request('data.check', draft, how), overtaken);
      if (!check) view.dispatch({ effects: setStoredAs.of(undefined) });
      else if (view.state.doc === state.doc) {
        const edit = await inSlices(editOf(view.state, changesOf(check.fillings)));
        if (view.state.doc === state.doc && !overtaken?.aborted) return this.apply(check, edit);
      }
    }
  }

  noteSaved({ text, places, map }: Checked, snapshot: FileSnapshot): void {
    const { encoding, schemaFiles } = this.source.reading.value as Reading;
    const reading: Reading = { outcome: 'parsed', text, map, encoding, schemaFiles };
    batch(() => {
      this.baseline.value = { text, places: places as Places, reading };
      this.source.noteSaved(snapshot, reading);
    });
  }

  dispose(): void {
    this.stopFollowing();
    this.editor.dispose();
  }

  private follow(): () => void {
    const { reading, rewrite, allowedFiles } = this.source;
    const [text, isDirty] = [this.editor.text.value, this.dirty.value];
    void [reading.value, rewrite.value, allowedFiles.value];
    const overtaken = new AbortController();
    this.liveCheck = overtaken;
    if (!isDirty) {
      // Before the next key, which would be an edit of markup that is no longer the file's.
      queueMicrotask(() => overtaken.signal.aborted || this.showFile());
      return () => overtaken.abort();
    }
    const run = (): void => {
      if (overtaken.signal.aborted) return;
      if (this.justComputed === text) this.justComputed = undefined;
      else this.check(overtaken.signal).catch((error) => this.showBreakdown(error));
    };
    const timer = setTimeout(run, PAUSE_MS + text.length / CHARACTERS_PER_EXTRA_MS);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }

  /** With no edits, the markup and the bytes are the file's own, even where a save would rewrite them. */
  private showFile(): void {
    const reading = this.source.reading.value;
    const old = this.baseline.value;
    // While a schema is being typed it is mostly wrong, and what it last gave is more use than nothing.
    const isKept = reading === old.reading || (reading?.outcome === 'bad-schema' && old.reading !== undefined);
    batch(() => {
      if (reading && !isKept) this.load(reading);
      const { text, places } = this.baseline.value;
      this.editor.view.dispatch({ effects: setPlaces.of(places) });
      this.show({ ...places, text, places, problems: this.source.rewrite.value?.problems ?? [] });
    });
  }

  private load(reading: Reading): void {
    const { editor } = this;
    const places = { bytes: this.source.snapshot.value.bytes, map: reading.map };
    const { doc, selection } = editor.view.state;
    this.places.value = places;
    if (!doc.eq(reading.text)) {
      editor.load(reading.text, 0);
      editor.select({ from: selection.main.head, to: selection.main.head });
    }
    const text = editor.view.state.doc;
    editor.view.dispatch({ effects: setStoredAs.of(reading.storedAs) });
    this.baseline.value = { text, places, reading };
  }

  private apply({ fillings, typedInto, ...check }: FilledCheck, edit: TransactionSpec): Checked {
    const { view } = this.editor;
    const { bytes, map } = check;
    const places = bytes && map && { bytes, map, typedInto };
    return batch(() => {
      if (places) writeComputedValues(view, edit, setPlaces.of(places));
      if (fillings.from.length > 0) this.justComputed = view.state.doc;
      return this.show({ ...check, text: view.state.doc, places });
    });
  }

  private show(checked: Checked): Checked {
    const offersLeave = (problem: Problem): Problem =>
      checked.deniedFiles && problem.id === 'invalid-blob' ? { ...problem, fixes: [ALLOW_FILES] } : problem;
    this.editor.showProblems(checked.problems.map(offersLeave));
    this.checked.value = checked;
    return checked;
  }

  private showBreakdown(error: unknown): void {
    const { kind, message } = failureOf(error);
    if (kind === 'cancelled') return;
    // A wrong schema is listed already, with its line.
    const isListed = this.source.reading.value?.outcome === 'bad-schema';
    const problem: Problem = { from: 0, to: 0, severity: 'error', id: `check-${kind}`, message };
    this.show({ text: this.editor.view.state.doc, problems: isListed ? [] : [problem] });
  }
}

const ALLOW_FILES = { title: 'Allow reading it…', changes: [], command: 'data.allowFiles' };
