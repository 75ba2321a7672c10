import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from './project.mjs';

/**
 * The licences of the packages that went into a bundle, which must travel with it.
 * @param {string[]} inputs the bundled files
 * @returns {string}
 */
export function licenceNotices(inputs) {
  const folders = inputs.flatMap((path) => /^(?:raw:)?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []);
  return [...new Set(folders)]
    .filter((folder) => !folder.startsWith('(disabled)'))
    .sort()
    .map((folder) => noticeOf(resolve(ROOT, folder)))
    .join(`\n${'-'.repeat(80)}\n\n`);
}

/**
 * @param {string} folder
 * @returns {string}
 */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice|thirdpartynotices)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return `${[`${name} ${version} (${license})`, ...texts].join('\n\n')}\n`;
}
