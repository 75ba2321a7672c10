import type { DebugTarget, debugRequests } from '../../../shared/ipc/debugging';
import { loadSchema } from '../../data/load-schema';
import type { RunOptions } from '../../dfdl/api';
import { DebugSession, type Subject } from '../../dfdl/debug/session';
import { loadPlugins } from '../../dfdl/plugin-loader';
import type { CompiledProcessor } from '../../dfdl/processor';
import { infosetText } from '../../dfdl/tdml/infoset';
import { SuiteRunner } from '../../dfdl/tdml/runner';
import { readSuite } from '../../dfdl/tdml/suite';
import { readBytes } from '../../documents/disk';
import type { Handlers } from '../handler';

interface Launch {
  readonly processor: CompiledProcessor;
  readonly subject: Subject;
  readonly options: RunOptions;
}

let session: DebugSession | undefined;

export const debugJobs: Handlers<typeof debugRequests> = {
  'debug.start': async (target) => {
    stop();
    const { processor, subject, options } = await launchOf(target);
    session = new DebugSession(processor, subject, options);
    const schemaFiles = processor.root.compilation.schemas.documents.map(({ file }) => file);
    return { stepCount: session.stepCount, schemaFiles };
  },
  'debug.move': ({ move, breakpoints }) => running().move(move, breakpoints),
  'debug.unreachable': (lines) => lines.filter((line) => !running().canBreakAt(line)),
  'debug.evaluate': (expression) => running().evaluate(expression),
  'debug.trace': ({ first, limit, search }) => running().trace(first, limit, search),
  'debug.stop': stop,
};

function stop(): void {
  session?.dispose();
  session = undefined;
}

function running(): DebugSession {
  if (!session) throw new Error('The debugger has stopped. Start it again.');
  return session;
}

async function launchOf(target: DebugTarget): Promise<Launch> {
  if ('settings' in target) {
    const subject = { bytes: target.bytes ?? readBytes(target.path) };
    return { ...(await loadSchema(target.settings)), subject };
  }
  const { searchPath, plugins, sources } = target.environment;
  const suite = readSuite(target.file, sources[target.file]);
  const testCase = suite.cases[target.index];
  if (!testCase) throw new Error(`The case is no longer in ${target.file}.`);
  const runner = new SuiteRunner(suite, { searchPath, sources, plugins: await loadPlugins(plugins) });
  const { setup, processor } = runner.prepare(testCase);
  const isParse = setup.info.direction === 'parse';
  const subject = isParse ? setup.data : setup.infoset && { xml: infosetText(setup.infoset) };
  if (!subject) throw new Error(`The case needs ${isParse ? 'a document' : 'an infoset'}.`);
  const options = { variables: setup.variables, validate: setup.validation !== 'off' };
  return { processor: processor as CompiledProcessor, subject, options };
}
