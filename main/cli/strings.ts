import type { FileErrorId } from '../../shared/documents/files';
import type { StringFile } from '../../shared/documents/strings';
import { FileError } from '../documents/file-error';
import { openStringFile, saveStringFile } from '../documents/string-file';
import { FINE, INPUT_HAS_ERRORS, WRONG_CALL } from './status';

const FAULTS_OF_THE_CALL: readonly FileErrorId[] = [
  'unreadable-file',
  'unwritable-file',
  'not-a-string-file',
  'no-such-key',
];

export async function runStringsList(file: string): Promise<number> {
  return withStringFile(file, ({ entries }) => {
    const rows = entries.map(({ key, value }) => ({ key, value }));
    process.stdout.write(`${JSON.stringify(rows, undefined, 2)}\n`);
  });
}

export async function runStringsSet(file: string, key: string, value: string): Promise<number> {
  return withStringFile(file, ({ snapshot }) => void saveStringFile(snapshot, [{ kind: 'set', key, value }]));
}

function withStringFile(path: string, use: (file: StringFile) => void): number {
  try {
    const file = openStringFile(path);
    if (file.encodingDoubt) process.stderr.write(`${path}: warning: ${file.encodingDoubt}\n`);
    use(file);
    return FINE;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    process.stderr.write(`${error.message}\n`);
    return FAULTS_OF_THE_CALL.includes(error.fault.id) ? WRONG_CALL : INPUT_HAS_ERRORS;
  }
}
