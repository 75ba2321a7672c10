import type { ByteSink, UnparseResult } from '../dfdl/api';
import { decodeXml } from '../dfdl/schema/xml-encoding';
import { type Engine, report, startEngine } from './engine';
import type { ConvertFlags, RunFlags } from './flags';
import { type Input, inputOf, isTyped, readAll, separatedInfosets } from './input';
import { writeOutput } from './output';
import { showClock } from './progress';
import { FINE } from './status';

export async function runUnparse(file: string | undefined, flags: ConvertFlags): Promise<number> {
  checkUnparseFlags(flags);
  const input = inputOf(file);
  const isHeld = flags.validate === 'on' || flags.infosetType === 'json';
  const engine = await startEngine(flags, isHeld ? file : undefined);
  let status = FINE;
  if (isHeld && !flags.trace && !isTyped(input)) showClock('Unparsing');
  await writeOutput(flags.output, async (write) => {
    for (const infoset of flags.stream ? separatedInfosets(input) : [input]) {
      const result = await unparseOne(engine, flags, infoset, write);
      status = Math.max(status, report(result.diagnostics));
      if (!result.complete) return false;
    }
    return true;
  });
  return status;
}

export function checkUnparseFlags({ infosetType, validate }: RunFlags): void {
  if (infosetType === 'null') throw new Error('Unparsing reads an infoset, so -I must be xml or json.');
  if (infosetType === 'json' && validate === 'on') {
    throw new Error('Full validation needs an XML infoset. With -I json, use -V limited.');
  }
}

export async function unparseOne(
  { runner, options }: Engine,
  flags: RunFlags,
  infoset: Input | Uint8Array,
  write: ByteSink,
): Promise<Pick<UnparseResult, 'complete' | 'diagnostics'>> {
  if (flags.validate !== 'on') {
    return runner.unparse(flags.infosetType === 'json' ? { json: infoset } : { xml: infoset }, {
      ...options,
      write,
    });
  }
  const xml = decodeXml(
    infoset instanceof Uint8Array ? infoset : readAll(infoset),
    'file' in infoset ? infoset.file : undefined,
  );
  const { complete, diagnostics } = runner.unparse({ xml }, { ...options, write });
  return { complete, diagnostics: complete ? [...diagnostics, ...(await runner.validateXsd(xml))] : diagnostics };
}
