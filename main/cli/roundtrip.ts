import { roundTrip } from '../dfdl/roundtrip';
import { report, startEngine } from './engine';
import type { SchemaFlags } from './flags';
import { inputOf, readAll } from './input';
import { print } from './output';
import { clearProgress, showClock } from './progress';
import { INPUT_HAS_ERRORS } from './status';

export async function runRoundTrip(file: string, flags: SchemaFlags): Promise<number> {
  const input = inputOf(file);
  const { processor, options } = await startEngine(flags, file);
  const data = readAll(input);
  showClock('Parsing and unparsing');
  const { verdict, differences, diagnostics } = roundTrip(processor, data, options);
  clearProgress();
  const status = report(diagnostics);
  if (verdict === 'failed') return INPUT_HAS_ERRORS;
  print([verdict, ...differences].join('\n  '));
  return verdict === 'different' ? INPUT_HAS_ERRORS : status;
}
