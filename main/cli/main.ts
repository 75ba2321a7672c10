import { isMainThread } from 'node:worker_threads';
import { reportFailure, runProgram } from './program';
import { connectStandardError } from './supervision';

if (isMainThread) {
  connectStandardError();
  // A failed write to process.stdout, as on a closed pipe, arrives here.
  process.on('uncaughtException', (error) => process.exit(reportFailure(error) || process.exitCode));
  runProgram(process.argv.slice(2)).then((status) => {
    process.exitCode = status;
  });
} else {
  // Commands that use several cores start this same file in their threads.
  import('./threads').then(({ serveThread }) => serveThread());
}
