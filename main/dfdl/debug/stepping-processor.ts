import { formatStep } from '../../../shared/debug/steps';
import type {
  DataSource,
  InfosetSource,
  ParseOptions,
  ParseResult,
  Processor,
  RunOptions,
  UnparseOptions,
  UnparseResult,
} from '../api';
import { ParserCompiler } from '../parse/compiler';
import { parseDocument } from '../parse/document';
import { type Failure, toDiagnostic } from '../parse/failure';
import { parseMessages, withInput } from '../parse/messages';
import { type Parser, ParseState } from '../parse/state';
import type { GroupTerm, Term } from '../plan/term';
import type { CompiledProcessor } from '../processor';
import { UnparserCompiler } from '../unparse/compiler';
import { unparseDocument } from '../unparse/document';
import type { Unparser, UnparseState } from '../unparse/state';
import { type StepListener, toStep } from './events';
import { Stepper } from './stepper';

/** The part of a processor that can be followed step by step. */
export type Runner = Pick<Processor, 'warnings' | 'parse' | 'parseMessages' | 'unparse' | 'validateXsd'>;

class InstrumentedUnparserCompiler extends UnparserCompiler {
  constructor(private readonly instrument: (term: Term, unparser: Unparser) => Unparser) {
    super();
  }

  override term(term: Term): Unparser {
    return this.instrument(term, super.term(term));
  }

  override content(group: GroupTerm): Unparser {
    return this.instrument(group, super.content(group));
  }
}

/**
 * Runs a schema as its processor does, and tells a listener of every step. It compiles a parser and an unparser of its
 * own, so the processor's have no trace of it. It serves one run at a time.
 */
export class SteppingProcessor implements Runner {
  readonly warnings: Runner['warnings'];
  private parser: Parser | undefined;
  private unparser: Unparser | undefined;
  private parsing!: Stepper<ParseState>;
  private unparsing!: Stepper<UnparseState>;

  constructor(
    private readonly processor: CompiledProcessor,
    private readonly listener: StepListener,
  ) {
    this.warnings = processor.warnings;
  }

  parse(data: DataSource, options: ParseOptions = {}): ParseResult {
    const { root } = this.processor;
    this.startParse();
    const noting = withNotes(options, () => this.parsing);
    const result = root.compilation.parses
      ? withInput(data, options, (input) => parseDocument(root, this.steppingParser(), input, noting, true))
      : this.processor.parse(data, options);
    this.parsing.end('Parsed', result.diagnostics, result.endBit);
    return result;
  }

  *parseMessages(data: DataSource, options: ParseOptions = {}): Iterable<ParseResult> {
    const { root } = this.processor;
    this.startParse();
    const noting = withNotes(options, () => this.parsing);
    const results = root.compilation.parses
      ? parseMessages(root, this.steppingParser(), data, noting)
      : this.processor.parseMessages(data, options);
    for (const result of results) {
      this.parsing.end('Parsed', result.diagnostics, result.endBit);
      yield result;
      this.startParse();
    }
  }

  unparse(infoset: InfosetSource, options: UnparseOptions = {}): UnparseResult {
    const { root } = this.processor;
    this.unparsing = new Stepper(root, ({ output }) => output.written, this.listener);
    const noting = withNotes(options, () => this.unparsing);
    const result = root.compilation.unparses
      ? unparseDocument(root, this.steppingUnparser(), infoset, noting)
      : this.processor.unparse(infoset, options);
    this.unparsing.end('Unparsed', result.diagnostics, result.bitLength);
    return result;
  }

  validateXsd(xml: string): ReturnType<Runner['validateXsd']> {
    return this.processor.validateXsd(xml);
  }

  private startParse(): void {
    this.parsing = new Stepper(this.processor.root, ({ input }) => input.position, this.listener);
  }

  private steppingParser(): Parser {
    const { root } = this.processor;
    this.parser ??= new ParserCompiler((term, parser) => (state) => {
      const stepper = this.parsing;
      if (term === root) reportBacktracking(state, stepper);
      stepper.enter(term, state);
      const isParsed = reportingErrors(stepper, parser, state);
      const failure = state.failure as Failure;
      if (isParsed) stepper.done();
      else stepper.fail(failure, () => toDiagnostic(failure).message);
      return isParsed;
    }).term(root);
    return this.parser;
  }

  private steppingUnparser(): Unparser {
    this.unparser ??= new InstrumentedUnparserCompiler((term, unparser) => (state) => {
      this.unparsing.enter(term, state);
      reportingErrors(this.unparsing, unparser, state);
      this.unparsing.done();
    }).term(this.processor.root);
    return this.unparser;
  }
}

/** Gives each step to `write` as a line of the trace. */
export function traced(processor: Processor, write: (line: string) => void): Runner {
  return new SteppingProcessor(processor as CompiledProcessor, (event) => write(formatStep(toStep(event))));
}

function withNotes<Options extends RunOptions>(options: Options, stepper: () => Pick<Stepper<never>, 'note'>): Options {
  return { ...options, onTrace: (line: string) => stepper().note(line) };
}

function reportingErrors<State, Result>(
  stepper: Pick<Stepper<never>, 'thrown'>,
  action: (state: State) => Result,
  state: State,
): Result {
  try {
    return action(state);
  } catch (error) {
    stepper.thrown(error);
    throw error;
  }
}

/** Going back is no term's doing, so it is heard on this one state. The class stays as every other run has it. */
function reportBacktracking(state: ParseState, stepper: Stepper<ParseState>): void {
  let failureAtMark: Failure | undefined;
  state.mark = (term) => {
    failureAtMark = state.failure;
    return ParseState.prototype.mark.call(state, term);
  };
  state.rewind = (mark) => {
    const failure = state.failure === failureAtMark ? undefined : state.failure;
    ParseState.prototype.rewind.call(state, mark);
    stepper.backtrack(mark.term, mark.position, failure, () => toDiagnostic(failure as Failure).message);
  };
}
