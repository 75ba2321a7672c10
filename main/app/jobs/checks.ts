import type { checkRequests, taskRequests } from '../../../shared/ipc/checks';
import { checkDocument, checkFile, checkString } from '../../checking';
import type { Handlers } from '../handler';

export const checkJobs: Handlers<typeof checkRequests> = {
  'check.strings': ({ strings, rules, structure }) => strings.map((entry) => checkString(entry, rules, { structure })),
  'check.document': ({ text, rules, structure }) => checkDocument(text, rules, { structure }),
};

export const taskJobs: Handlers<typeof taskRequests> = {
  'check.file': ({ path, project }) => checkFile(path, { project }),
};
