import type { FileErrorId } from '../../shared/documents/files';
import type { StringFile } from '../../shared/documents/strings';
import { FileError } from '../documents/file-error';
import { openStringFile, saveStringFile } from '../documents/string-file';
import { sizeOf } from './input';
import { clearProgress, showClock } from './progress';
import { FINE, INPUT_HAS_ERRORS, WRONG_CALL } from './status';
import { superviseIfLarge } from './supervision';

const FAULTS_OF_THE_CALL: readonly FileErrorId[] = [
  'unreadable-file',
  'unwritable-file',
  'not-a-string-file',
  'no-such-key',
];

/** A smaller file is done before a clock would show. */
const QUICK_BYTES = 1_000_000;

export async function runStringsList(file: string): Promise<number> {
  return withStringFile(file, ({ entries }) => {
    const rows = entries.map(({ key, value }) => ({ key, value }));
    process.stdout.write(`${JSON.stringify(rows, undefined, 2)}\n`);
  });
}

export async function runStringsSet(file: string, key: string, value: string): Promise<number> {
  return withStringFile(
    file,
    ({ snapshot }) => void withClock('Saving', file, () => saveStringFile(snapshot, [{ kind: 'set', key, value }])),
  );
}

function withClock<Result>(activity: string, path: string, work: () => Result): Result {
  if (sizeOf(path) > QUICK_BYTES) showClock(activity);
  try {
    return work();
  } finally {
    clearProgress();
  }
}

function withStringFile(path: string, use: (file: StringFile) => void): number {
  superviseIfLarge([path], path);
  try {
    const file = withClock('Reading', path, () => openStringFile(path));
    if (file.encodingDoubt) process.stderr.write(`${path}: warning: ${file.encodingDoubt}\n`);
    use(file);
    return FINE;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    process.stderr.write(`${error.message}\n`);
    return FAULTS_OF_THE_CALL.includes(error.fault.id) ? WRONG_CALL : INPUT_HAS_ERRORS;
  }
}
