import type { MessagePort } from 'node:worker_threads';
import { loadPlugins } from '../plugin-loader';
import type { SuiteJob } from './pool';
import { SuiteRunner } from './runner';
import { readSuite } from './suite';

/** The thread's side of `runSuiteJobs`: answers each job with one result for each of its cases. */
export function serveSuiteJobs(port: MessagePort): void {
  port.on('message', async ({ file, text, cases, pluginFiles, ...options }: SuiteJob) => {
    const suite = readSuite(file, text);
    const runner = new SuiteRunner(suite, { ...options, plugins: await loadPlugins(pluginFiles) });
    for (const { index } of cases) port.postMessage(await runner.run(suite.cases[index]));
  });
}
