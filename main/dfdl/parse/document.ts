import type { ParseOptions, ParseResult } from '../api';
import { DfdlError, type Diagnostic, isError } from '../diagnostics';
import { createWriter, ParsedInfoset } from '../infoset/parsed-infoset';
import { StreamingWalker } from '../infoset/walker';
import type { Input } from '../io/input';
import type { ElementTerm } from '../plan/term';
import { describeLimit, FullHeap } from '../run/limits';
import { describeData, type Failure, progressOf, toDiagnostic } from './failure';
import { type Parser, ParseState } from './state';

function refuseLeftOver(state: ParseState, root: ElementTerm): boolean {
  const { input, abandoned } = state;
  // Data comes in bytes, so the rest of the last one is not left over.
  if (!input.reaches(Number.isFinite(input.limit) ? input.position + 1 : Math.ceil(input.position / 8) * 8 + 8))
    return true;
  const causes = abandoned && progressOf(abandoned) >= input.position ? [abandoned] : undefined;
  const message = `Data is left over after element ${root.name}: ${describeData(input, input.position)}.`;
  return state.fail(root.location, 'left-over-data', message, undefined, causes);
}

function faultsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof DfdlError) return error.diagnostics;
  const message = describeLimit(error);
  if (message === undefined) throw error;
  return [{ kind: 'Parse Error', id: 'limit-exceeded', message }];
}

function diagnosticsOf(error: unknown, state: ParseState | undefined): Diagnostic[] {
  return faultsOf(error).map((diagnostic) => ({
    path: state?.node?.path,
    bitPosition: state?.storedPosition(),
    ...diagnostic,
  }));
}

/** Parses the root once, from the input's position. `isWhole` says that nothing may follow it. */
export function parseDocument(
  root: ElementTerm,
  parser: Parser,
  input: Input,
  options: ParseOptions,
  isWhole: boolean,
): ParseResult {
  const writer = options.output && createWriter(options.output.format, root.compilation, options.output.write);
  const walker = writer && new StreamingWalker(writer);
  let state: ParseState | undefined;
  let errors: Diagnostic[] = [];
  try {
    state = new ParseState(root.compilation, options, input, walker && ((node) => walker.advance(node)));
    const isParsed = state.attempt((current) => {
      current.evaluateDefaults();
      return parser(current);
    });
    if (isParsed && state.root) {
      walker?.advance(state.root);
      writer?.finish();
    }
    if (!isParsed || (isWhole && !refuseLeftOver(state, root))) errors = [toDiagnostic(state.failure as Failure)];
  } catch (error) {
    errors = diagnosticsOf(error, state);
    // What filled the heap must go, or the caller would have no room to report it.
    if (state && error instanceof FullHeap) state.root = undefined;
  }
  const diagnostics = [...(state?.diagnostics ?? []), ...errors];
  return {
    ok: !diagnostics.some(isError),
    complete: errors.length === 0,
    infoset: state?.root && !writer ? new ParsedInfoset(state.root, input.position) : undefined,
    diagnostics,
    endBit: input.position,
  };
}
