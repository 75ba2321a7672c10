import { effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals';
import type { FileRules, FileStamps } from '../../shared/checking/rules';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import type { OpenRequest } from '../../shared/ipc/window';
import type { Vocabulary } from '../../shared/vocabulary/vocabulary';
import { request } from '../bridge';
import type { ListedProblem } from './document';
import { problemOfFailure } from './problems';
import { project } from './project';
import { trustedPlugins } from './trust';
import { unsavedEdits, unsavedTexts } from './unsaved';

/** How a file's text is completed and checked. */
export interface Language {
  readonly rules: FileRules;
  readonly vocabulary: Vocabulary;
  /** The text is not markup, such as a JSON file opened as text, and so is neither checked nor coloured. */
  readonly isPlainText?: boolean;
  /** Why the project's choice could not be used. Plain HTML or XML then applies. */
  readonly problem?: ListedProblem;
  /** The files that the rules were made from. */
  readonly inputs?: FileStamps;
}

/** With `infoset`, the file is data that a DFDL schema describes, and the language is that of its infoset. */
export type LanguageRequest = OpenRequest & { readonly infoset?: boolean };

const FALLBACK: FileRules = { syntax: 'html', vocabularies: [{ kind: 'html' }] };
const ANY_XML: FileRules = { syntax: 'xml', vocabularies: [{ kind: 'xml' }] };

/** The pause in typing after which the language follows an edit. */
const PAUSE_MS = 200;
/** Searching a long text for its references takes time from typing, so it waits longer. */
const CHARACTERS_PER_EXTRA_MS = 5000;

/** How often the disk is asked. Unlike watching, this sees a file that is yet to exist, and works on any drive. */
const POLL_MS = 1000;

/** All that a file's own text can say about its language: namespaces, schemas, models and libraries. */
const REFERENCES =
  /(?:\bxmlns[\w:.-]*|[sS]chemaLocation|\bmodel)\s*=\s*(?:"[^"<]*"|'[^'<]*')|<#(?:import|include)[^<>]*/g;

const reloads = signal(0);

/** Makes the open documents read their vocabularies, schemas and data models again. */
export function reloadLanguages(): void {
  reloads.value++;
}

/** Tells the open documents that a file has changed, in case it is their vocabulary or schema. */
export function noteFileWritten(path: string): void {
  for (const watch of watches) watch.noteWritten(path);
}

const watches = new Set<LanguageWatch>();

/** Keeps a file's language in step with its text, the project, and the files that it is made from, saved or not. */
export class LanguageWatch {
  readonly current: Signal<Language>;
  /** Apart from `current`, which changes only when the rules do. */
  private readonly inputs: Signal<FileStamps>;
  private readonly stops: (() => void)[];
  private latestLoad = 0;
  private isBusy = false;

  constructor(
    first: Language,
    private readonly file: LanguageRequest,
    private readonly path: ReadonlySignal<string>,
  ) {
    this.current = signal(first);
    this.inputs = signal(first.inputs ?? {});
    let isFirstRun = true;
    const stopReloading = effect(() => {
      void [path.value, project.value, trustedPlugins.value, reloads.value];
      if (!isFirstRun) untracked(() => this.reload());
    });
    isFirstRun = false;
    const poll = setInterval(() => this.reloadIfOutdated(), POLL_MS);
    this.stops = [stopReloading, this.followEdits(), () => clearInterval(poll)];
    watches.add(this);
  }

  noteWritten(path: string): void {
    if (path in this.inputs.peek() || this.current.peek().problem) void this.reload();
  }

  dispose(): void {
    watches.delete(this);
    for (const stop of this.stops) stop();
  }

  private readonly isOwn = (path: string): boolean => path === this.path.value && !this.file.infoset;
  private readonly isRelevant = (path: string): boolean => this.isOwn(path) || path in this.inputs.value;

  private followEdits(): () => void {
    let followed: unknown[] = [];
    return effect(() => {
      const edits = unsavedEdits(this.isRelevant);
      const longest = Math.max(0, ...edits.map(([, text]) => text.length));
      const timer = setTimeout(
        () => {
          const now = edits.map(([path, text]) =>
            this.isOwn(path) ? text.toString().match(REFERENCES)?.join() : text,
          );
          if (now.length !== followed.length || now.some((each, index) => each !== followed[index])) void this.reload();
          followed = now;
        },
        PAUSE_MS + longest / CHARACTERS_PER_EXTRA_MS,
      );
      return () => clearTimeout(timer);
    });
  }

  private async reloadIfOutdated(): Promise<void> {
    const stamps = this.inputs.peek();
    const { problem } = this.current.peek();
    if (this.isBusy || (!problem && Object.keys(stamps).length === 0)) return;
    this.isBusy = true;
    // A language that failed does not know its files, and may be mended anywhere.
    if (problem || (await request('rules.outdated', stamps).catch(() => false))) await this.reload();
    this.isBusy = false;
  }

  private async reload(): Promise<void> {
    const load = ++this.latestLoad;
    const found = await findRules({ ...this.file, path: this.path.peek() }, unsavedTexts(this.isRelevant));
    if (load !== this.latestLoad) return;
    if (found.inputs) this.inputs.value = found.inputs;
    const summary = ({ rules, problem }: FoundRules): string => JSON.stringify([rules, problem]);
    if (summary(found) === summary(this.current.peek())) return;
    const next = languageOf(found, this.path.peek());
    if (summary(next) !== summary(this.current.peek())) this.current.value = next;
  }
}

type FoundRules = Omit<Language, 'vocabulary'>;

export async function loadLanguage(file: LanguageRequest): Promise<Language> {
  return languageOf(await findRules(file, {}), file.path);
}

async function findRules(file: LanguageRequest, unsaved: Record<string, string>): Promise<FoundRules> {
  const { path, kind, schema, root, infoset, searchPath } = file;
  const plugins = [...(file.plugins ?? []), ...trustedPlugins.peek()];
  try {
    const asked = { path, schema, root, infoset, searchPath, plugins, unsaved, project: project.peek() };
    const { inputs, ...rules } = await request('file.rules', asked);
    if (rules.stringFormat && (kind === 'text' || project.peek()?.vocabularies.includes(path))) {
      return { rules: ANY_XML, isPlainText: !['resx', 'android', 'xliff'].includes(rules.stringFormat) };
    }
    return { rules, inputs };
  } catch (error) {
    return fallbackFor(path, error);
  }
}

function languageOf(found: FoundRules, path: string): Language {
  try {
    return { ...found, vocabulary: vocabularyOf(found.rules) };
  } catch (error) {
    return languageOf(fallbackFor(path, error), path);
  }
}

function fallbackFor(path: string, error: unknown): FoundRules {
  const rules = /\.(xml|xsd|tdml|ftlx)$/i.test(path) ? ANY_XML : FALLBACK;
  return { rules, problem: problemOfFailure(path, error) };
}
