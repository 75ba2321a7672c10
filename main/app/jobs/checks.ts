import type { checkRequests, taskRequests } from '../../../shared/ipc/checks';
import { checkDocument, checkFile, checkString, prepareChecks } from '../../checking';
import type { Handlers } from '../handler';

export const checkJobs: Handlers<typeof checkRequests> = {
  'check.strings': async ({ strings, rules, structure }) => {
    await prepareChecks(rules);
    return strings.map((entry) => checkString(entry, rules, { structure }));
  },
  'check.document': async ({ text, rules, structure }) => {
    await prepareChecks(rules);
    return checkDocument(text, rules, { structure });
  },
};

export const taskJobs: Handlers<typeof taskRequests> = {
  'check.file': ({ path, project }) => checkFile(path, { project }),
};
