import type { Text } from '@codemirror/state';
import { batch, computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { RoundTrip } from '../../../shared/checking/problems';
import type { FileRules } from '../../../shared/checking/rules';
import { request } from '../../bridge';
import { hasSettled } from '../../shell/start-up';
import type { ListedProblem } from '../../workspace/document';
import { problemOfFailure } from '../../workspace/problems';
import { listedProblem } from '../text/listed-problem';
import { isStructureWanted, type TextSurface } from '../text/surface';

/** The pause in typing after which a text is checked. A long text waits longer, as sending it costs more. */
const PAUSE_MS = 150;
const CHARACTERS_PER_EXTRA_MS = 5000;

/** So does a text that was slow to check, up to this, or each gap between keys would start a check that slows the next. */
const LONGEST_EXTRA_MS = 1000;

/** Past this many characters, receiving the tree would hold up typing. */
export const STRUCTURE_LIMIT = 200_000;

/** Checks a document in the worker after each change, and shows what is found. */
export class DocumentChecks {
  private readonly found = signal<readonly ListedProblem[]>([]);
  readonly problems = computed(() => {
    const { problem } = this.surface.language.value;
    return problem ? [problem, ...this.found.value] : this.found.value;
  });
  readonly roundTrip = signal<RoundTrip | undefined>(undefined);
  readonly activity = signal('');
  readonly dispose: () => void;
  private lastCheckMs = 0;

  constructor(
    private readonly surface: TextSurface,
    path: ReadonlySignal<string>,
  ) {
    let isFirstCheck = true;
    this.dispose = effect(() => {
      const [file, text, { rules, isPlainText }] = [path.value, surface.text.value, surface.language.value];
      if (isPlainText || !hasSettled.value) return undefined;
      const structure = text.length <= STRUCTURE_LIMIT && isStructureWanted.value;
      const overtaken = new AbortController();
      const extra = Math.max(text.length / CHARACTERS_PER_EXTRA_MS, Math.min(this.lastCheckMs, LONGEST_EXTRA_MS));
      const pause = isFirstCheck ? 0 : PAUSE_MS + extra;
      const timer = setTimeout(() => this.check(file, text, { rules, structure }, overtaken.signal), pause);
      if (isFirstCheck) this.activity.value = 'Checking…';
      isFirstCheck = false;
      return () => {
        clearTimeout(timer);
        overtaken.abort();
      };
    });
  }

  private async check(
    file: string,
    text: Text,
    how: { rules: FileRules; structure: boolean },
    signal: AbortSignal,
  ): Promise<void> {
    const started = performance.now();
    const outcome = await request('check.document', { text, ...how }, { signal }).then(
      (result) => ({
        result,
        listed: result.problems.map((problem) => listedProblem(file, this.surface, text, problem)),
      }),
      (error) => ({ result: undefined, listed: [problemOfFailure(file, error)] }),
    );
    if (signal.aborted) return;
    this.lastCheckMs = performance.now() - started;
    this.surface.showProblems(outcome.result?.problems ?? []);
    batch(() => {
      this.found.value = outcome.listed;
      this.roundTrip.value = outcome.result?.roundTrip;
      this.surface.structure.value = outcome.result?.structure;
      this.activity.value = '';
    });
  }
}
