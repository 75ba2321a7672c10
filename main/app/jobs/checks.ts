import type { FileRules } from '../../../shared/checking/rules';
import { compareTexts } from '../../../shared/documents/comparison';
import { mergeTexts } from '../../../shared/documents/line-changes';
import type { checkRequests, taskRequests } from '../../../shared/ipc/checks';
import { checkDocument, checkFile, checkString, prepareChecks } from '../../checking';
import { activatePlugins } from '../../checking/processors';
import type { Handlers } from '../handler';

/** The window names only the plug-ins that the user trusts. */
async function prepare(rules: FileRules): Promise<void> {
  await activatePlugins((rules.schema ?? rules.compiles)?.plugins ?? []);
  await prepareChecks(rules);
}

export const checkJobs: Handlers<typeof checkRequests> = {
  'check.strings': async ({ strings, rules, structure }) => {
    await prepare(rules);
    return strings.map((entry) => checkString(entry, rules, { structure }));
  },
  'check.document': async ({ text, rules, structure }) => {
    await prepare(rules);
    return checkDocument(text, rules, { structure });
  },
};

export const taskJobs: Handlers<typeof taskRequests> = {
  'check.file': ({ path, ...options }) => checkFile(path, options),
  'text.compare': ({ onDisk, inEditor, original }) => ({
    sides: compareTexts(onDisk, inEditor),
    merged: original === undefined ? undefined : mergeTexts(original, inEditor, onDisk),
  }),
};
