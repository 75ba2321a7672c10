import type { ByteSink, ParseOptions, ParseResult } from '../dfdl/api';
import type { Diagnostic } from '../dfdl/diagnostics';
import { type Engine, report, startEngine } from './engine';
import type { ConvertFlags, RunFlags } from './flags';
import { inputOf, isTyped, SEPARATOR } from './input';
import { writeOutput } from './output';
import { showClock } from './progress';
import { FINE } from './status';

export async function runParse(file: string | undefined, flags: ConvertFlags): Promise<number> {
  const input = inputOf(file);
  const engine = await startEngine(flags, flags.validate === 'on' ? file : undefined);
  let status = FINE;
  // For a long time these write nothing by which their progress could be counted.
  const isSilent = flags.infosetType === 'null' || flags.validate === 'on';
  if (isSilent && !flags.trace && !isTyped(input)) showClock('Parsing');
  await writeOutput(flags.output, async (sink) => {
    let needsSeparator = false;
    const write: ByteSink = (bytes) => {
      if (needsSeparator) sink(Uint8Array.of(SEPARATOR));
      needsSeparator = false;
      sink(bytes);
    };
    const options = parseOptions(engine, flags, write);
    const { runner } = engine;
    for (const result of flags.stream ? runner.parseMessages(input, options) : [runner.parse(input, options)]) {
      status = Math.max(status, report(await finishParse(engine, flags, result, write)));
      if (!result.complete) return false;
      needsSeparator = true;
    }
    return true;
  });
  return status;
}

/** The infoset streams out, except that full validation needs it whole. */
export function parseOptions({ options }: Engine, flags: RunFlags, write: ByteSink): ParseOptions {
  return flags.validate === 'on' ? options : { ...options, output: { format: flags.infosetType, write } };
}

/** Writes and validates an infoset that was held back, and returns all of the parse's diagnostics. */
export async function finishParse(
  { processor }: Engine,
  flags: RunFlags,
  { complete, infoset, diagnostics }: ParseResult,
  write: ByteSink,
): Promise<readonly Diagnostic[]> {
  if (flags.validate !== 'on' || !complete || !infoset) return diagnostics;
  const xml = infoset.toXml();
  if (flags.infosetType !== 'null') write(Buffer.from(flags.infosetType === 'xml' ? xml : infoset.toJson()));
  return [...diagnostics, ...(await processor.validateXsd(xml))];
}
