import type { Command } from '../shell/commands';
import { compareWithDisk } from '../workspace/conflicts';
import { saveDocument } from '../workspace/saving';
import { onDocument } from './file';

export const diskCommands: readonly Command[] = [
  {
    id: 'file.compare',
    label: 'Co&mpare With the Disk…',
    menu: ['&File', 3],
    contexts: ['tab'],
    ...onDocument(async (document) => {
      if (await compareWithDisk(document)) await saveDocument(document, undefined, { overwrite: true });
    }),
  },
];
