import { effect, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals';
import type { FileRules } from '../../shared/checking/rules';
import { vocabularyOf } from '../../shared/checking/vocabulary';
import type { OpenRequest } from '../../shared/ipc/window';
import type { Vocabulary } from '../../shared/vocabulary/vocabulary';
import { request } from '../bridge';
import type { ListedProblem } from './document';
import { problemOfFailure } from './problems';
import { project } from './project';

/** How a file's text is completed and checked. */
export interface Language {
  readonly rules: FileRules;
  readonly vocabulary: Vocabulary;
  /** The text is not markup, such as a JSON file opened as text, and so is neither checked nor coloured. */
  readonly isPlainText?: boolean;
  /** Why the project's choice could not be used. Plain HTML then applies. */
  readonly problem?: ListedProblem;
}

const FALLBACK: FileRules = { syntax: 'html', vocabularies: [{ kind: 'html' }] };
const ANY_XML: FileRules = { syntax: 'xml', vocabularies: [{ kind: 'xml' }] };

const lastWritten = signal<{ readonly path: string } | undefined>(undefined);

/** Tells the open documents that a file has changed, in case it is their vocabulary or schema. */
export function noteFileWritten(path: string): void {
  lastWritten.value = { path };
}

/** Keeps a file's language in step with the project and with the files that the language is made from. */
export class LanguageWatch {
  readonly current: Signal<Language>;
  readonly dispose: () => void;
  private latestLoad = 0;

  constructor(
    first: Language,
    private readonly file: OpenRequest,
    path: ReadonlySignal<string>,
  ) {
    this.current = signal(first);
    let isFirstRun = true;
    const stopReloading = effect(() => {
      const inputs = [path.value, project.value] as const;
      if (!isFirstRun) untracked(() => this.reload(inputs[0], false));
    });
    const stopWatching = effect(() => {
      const written = lastWritten.value?.path;
      if (isFirstRun || written === undefined) return;
      untracked(() => this.dependsOn(written) && this.reload(path.value, true));
    });
    isFirstRun = false;
    this.dispose = () => {
      stopReloading();
      stopWatching();
    };
  }

  private dependsOn(path: string): boolean {
    const { rules, problem } = this.current.value;
    // A schema may include any other, and a broken language may be mended anywhere.
    if (problem || (rules.schema && /\.xsd$/i.test(path))) return true;
    return rules.vocabularies.some(
      (source) =>
        source.kind === 'file' && (source.path === path || source.includes?.some(({ location }) => location === path)),
    );
  }

  private async reload(path: string, evenIfSame: boolean): Promise<void> {
    const load = ++this.latestLoad;
    const next = await loadLanguage({ ...this.file, path });
    const summary = ({ rules, problem }: Language): string => JSON.stringify([rules, problem]);
    if (load !== this.latestLoad) return;
    if (evenIfSame || summary(next) !== summary(this.current.peek())) this.current.value = next;
  }
}

export async function loadLanguage({ path, kind, schema, root }: OpenRequest): Promise<Language> {
  try {
    const found = await request('file.rules', { path, schema, project: project.peek() });
    if (found.stringFormat && (kind === 'text' || project.peek()?.vocabularies.includes(path))) {
      const isXml = ['resx', 'android', 'xliff'].includes(found.stringFormat);
      return { rules: ANY_XML, vocabulary: vocabularyOf(ANY_XML), isPlainText: !isXml };
    }
    const rules = found.schema && root ? { ...found, schema: { ...found.schema, root } } : found;
    return { rules, vocabulary: vocabularyOf(rules) };
  } catch (error) {
    return { rules: FALLBACK, vocabulary: vocabularyOf(FALLBACK), problem: problemOfFailure(path, error) };
  }
}
