import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { vocabularyOf } from '../../../shared/checking/vocabulary';
import { labels } from '../../../shared/markup/testing/caret';
import { openProject, rulesFor } from '../../documents';
import { folderWith } from '../../documents/testing/files';
import { checkDocument, prepareChecks } from '..';
import { marked } from './rules';

/** A folder of files, whose `user` folder is the user's schema folder and whose `p.twproj` is the open project. */
export function workspace(files) {
  const folder = folderWith(files);
  const at = (name) => join(folder, name);
  vi.stubEnv('TAGWRIGHT_SCHEMAS', at('user'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const project = files['p.twproj'] && openProject(at('p.twproj'));
  const rules = (name, text, options = {}) =>
    rulesFor(at(name), { project, ...options, unsaved: { ...options.unsaved, ...(text && { [at(name)]: text }) } });
  const check = async (name, text = readFileSync(at(name), 'utf8'), options = {}) => {
    const found = rules(name, text, options);
    await prepareChecks(found);
    return checkDocument(text, found);
  };
  return {
    at,
    rules,
    check,
    /** The tags offered at the `|` of an unsaved text. */
    tags: (name, text, options?) => labels(text, vocabularyOf(rules(name, text.replace('|', ''), options)), 'tag'),
    marks: async (name, text, options?) => marked(text, await check(name, text, options)),
  };
}

export function projectText(fields) {
  return JSON.stringify({ formatVersion: 1, ...fields });
}
