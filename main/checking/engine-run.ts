import type { Problem, RoundTrip } from '../../shared/checking/problems';
import type { InfosetNode, ParseResult, Processor, RunOptions } from '../dfdl/api';
import { type Diagnostic, isError } from '../dfdl/diagnostics';
import { roundTrip } from '../dfdl/roundtrip';
import { LimitError } from '../dfdl/run/limits';
import { offsetsByBit } from '../documents/utf8-offsets';

/** A text's infoset, with the way back from its bits to the text. */
export interface ParsedText {
  readonly root: InfosetNode | undefined;
  offsetOf(bit: number): number;
}

export interface EngineRun extends ParsedText {
  readonly roundTrip: RoundTrip;
  readonly problems: readonly Problem[];
}

export function parseText(
  processor: Processor,
  text: string,
  options?: RunOptions,
): ParsedText & { readonly bytes: Buffer; readonly result: ParseResult } {
  const bytes = Buffer.from(text);
  const result = processor.parse(bytes, options);
  const limit = result.infoset ? undefined : result.diagnostics.find(({ id }) => id === 'limit-exceeded');
  // With no infoset, the text would pass for one without markup.
  if (limit) throw new LimitError(limit.message);
  return { bytes, result, root: result.infoset?.root, offsetOf: offsetsByBit(text, bytes) };
}

/** Parses the text as UTF-8, unparses the infoset and compares. */
export function runEngine(processor: Processor, text: string, options?: RunOptions): EngineRun {
  const { bytes, result, root, offsetOf } = parseText(processor, text, options);
  const problemOf = (diagnostic: Diagnostic): Problem => {
    const from = offsetOf(diagnostic.bitPosition ?? 0);
    const severity = isError(diagnostic) ? 'error' : 'warning';
    return { from, to: Math.min(from + 1, text.length), severity, id: diagnostic.id, message: messageOf(diagnostic) };
  };
  const finish = (verdict: RoundTrip, diagnostics: readonly Diagnostic[]): EngineRun => ({
    root,
    offsetOf,
    roundTrip: verdict,
    problems: diagnostics.map(problemOf),
  });
  if (!result.complete || !result.infoset) return finish('failed', result.diagnostics);
  const unparsed = processor.unparse(result.infoset, { ...options, validate: false });
  if (unparsed.complete && bytes.equals(unparsed.bytes)) return finish('identical', result.diagnostics);
  const { verdict, diagnostics } = judgeRoundTrip(processor, bytes, options);
  return finish(verdict, diagnostics);
}

/** The engine's verdict on some data, in which coming back different is an error. */
export function judgeRoundTrip(
  processor: Processor,
  bytes: Uint8Array,
  options?: RunOptions,
): { readonly verdict: RoundTrip; readonly diagnostics: readonly Diagnostic[] } {
  const { verdict, differences, diagnostics } = roundTrip(processor, bytes, options);
  if (verdict !== 'different') return { verdict, diagnostics };
  const message = `Parsing and unparsing changes the data: ${differences.join('; ')}.`;
  return { verdict, diagnostics: [...diagnostics, { kind: 'Unparse Error', id: 'round-trip-differs', message }] };
}

export function messageOf({ message, path, causes }: Diagnostic): string {
  const own = path ? `${path}: ${message}` : message;
  return causes?.length ? `${own} ${messageOf(causes[0])}` : own;
}
