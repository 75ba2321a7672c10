import type { StepKind } from '../../../shared/debug/steps';
import { DfdlError, type Diagnostic, isError } from '../diagnostics';
import type { Instance } from '../infoset/instance';
import type { ElementTerm, Term } from '../plan/term';
import { ProcessingError } from '../run/errors';
import type { Run } from '../run/run';
import type { StepEvent, StepListener } from './events';

interface Frame {
  readonly term: Term;
  readonly parent: Instance | undefined;
  readonly start: number;
}

type Detail = StepEvent['detail'];

/** Numbers the steps of one run, and tells a listener of each. */
export class Stepper<State extends Run> {
  private count = 0;
  private run: State | undefined;
  private root: Instance | undefined;
  private readonly frames: Frame[] = [];
  private backtracks: { readonly term: Term; readonly position: number; readonly detail: Detail }[] = [];
  /** A failure passes up through every term around it, and is explained only where it began. */
  private explained: unknown;

  constructor(
    private readonly rootTerm: ElementTerm,
    private readonly positionOf: (run: State) => number,
    private readonly listener: StepListener,
  ) {}

  enter(term: Term, run: State): void {
    this.run = run;
    const frame = { term, parent: run.node as Instance | undefined, start: this.positionOf(run) };
    this.root ??= frame.parent;
    this.emit('enter', frame, frame.parent);
    this.frames.push(frame);
  }

  done(): void {
    this.leave('done', undefined);
  }

  fail(cause: unknown, reason: () => string): void {
    this.leave('fail', this.once(cause, reason));
  }

  /** Reports an error that is passing through a term. Anything else is a listener's, and none of the run's. */
  thrown(error: unknown): void {
    if (error instanceof ProcessingError) this.fail(error, () => error.message);
    else if (error instanceof DfdlError) this.fail(error, () => summarize(error.diagnostics[0]));
  }

  /** The step is told just before the next one, because only then has the infoset been cut back. */
  backtrack(term: Term, position: number, cause: unknown, reason: () => string): void {
    // A nillable element tries each of its representations, which is not worth a step unless one got somewhere.
    if (cause === undefined && term === this.frames.at(-1)?.term) return;
    this.backtracks.push({ term, position, detail: this.once(cause, reason) });
  }

  note(text: string): void {
    const frame = this.frames.at(-1) ?? { term: this.rootTerm, parent: undefined, start: 0 };
    this.emit('note', frame, this.run?.node, () => text);
  }

  end(verb: string, diagnostics: readonly Diagnostic[], position: number): void {
    const error = diagnostics.filter(isError).at(-1);
    this.frames.length = 0;
    const frame = { term: this.rootTerm, parent: undefined, start: position };
    this.emit('end', frame, this.root, () => (error ? summarize(error) : `${verb} without errors.`), position);
  }

  private once(cause: unknown, reason: () => string): Detail {
    if (cause === undefined || cause === this.explained) return undefined;
    this.explained = cause;
    return reason;
  }

  private leave(kind: StepKind, detail: Detail): void {
    this.flushBacktracks();
    const frame = this.frames.pop() as Frame;
    const { term, parent } = frame;
    const node = term.kind === 'element' ? this.latestOccurrence(term, parent) : parent;
    this.emit(kind, frame, node, detail);
  }

  private latestOccurrence(term: ElementTerm, parent: Instance | undefined): Instance | undefined {
    return parent ? parent.child(term, parent.count(term)) : (this.root ?? rootOf(this.run));
  }

  private flushBacktracks(): void {
    if (this.backtracks.length === 0) return;
    const due = this.backtracks;
    this.backtracks = [];
    for (const { term, position, detail } of due) {
      const parent = this.run?.node;
      this.emit('backtrack', { term, parent, start: position }, parent, detail, position);
    }
  }

  private emit(kind: StepKind, { term, start }: Frame, node: Instance | undefined, detail?: Detail, at?: number): void {
    this.flushBacktracks();
    const { run, frames } = this;
    const position = at ?? (run ? this.positionOf(run) : 0);
    this.root ??= rootOf(run);
    const { root } = this;
    this.listener({ number: ++this.count, kind, depth: frames.length, term, run, root, node, start, position, detail });
  }
}

/** Only a parse keeps its root. An unparse has it as its node until the root has ended. */
function rootOf(run: (Run & { readonly root?: Instance }) | undefined): Instance | undefined {
  return run?.root ?? run?.node;
}

function summarize({ kind, message }: Diagnostic): string {
  return `${kind}: ${message}`;
}
