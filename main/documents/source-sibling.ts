import { readdirSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import type { StringFormatId } from '../../shared/documents/strings';
import { isFile } from './disk';
import { isLanguageTag } from './language-tags';

const SOURCE_LANGUAGES = ['en', 'en-US', 'en_US', 'en-GB', 'en_GB'];

/** The file that a translation was made from, going by the naming habits of each format's tools. */
export function findSourceSibling(file: string, format: StringFormatId): string | undefined {
  if (format === 'po' || format === 'xliff') return undefined;
  const path = resolve(file);
  const candidates = format === 'android' ? androidCandidates(path) : [...byName(path), ...byFolder(path)];
  for (const candidate of candidates) {
    const found = findIgnoringCase(candidate);
    if (found) return found === path ? undefined : found;
  }
  return undefined;
}

function androidCandidates(path: string): string[] {
  const [, qualifier] = /^values-(?:b\+)?([a-z]{2,3})(?:[-+]|$)/i.exec(basename(dirname(path))) ?? [];
  return qualifier && isLanguageTag(qualifier) ? [join(path, '..', '..', 'values', basename(path))] : [];
}

/** `de.json`, `Strings.de.resx`, `Messages_pt_BR.properties`. */
function byName(path: string): string[] {
  const extension = extname(path);
  const stem = basename(path, extension);
  const starts = [0, ...Array.from(stem.matchAll(/[._-]/g), ({ index }) => index + 1)];
  return starts
    .filter((start) => isLanguageTag(stem.slice(start)))
    .flatMap((start) => {
      const neutral = start > 0 ? [stem.slice(0, start - 1)] : [];
      const stems = [...neutral, ...SOURCE_LANGUAGES.map((language) => stem.slice(0, start) + language)];
      return stems.map((each) => join(dirname(path), each + extension));
    });
}

/** `de/common.json`. */
function byFolder(path: string): string[] {
  if (!isLanguageTag(basename(dirname(path)))) return [];
  return SOURCE_LANGUAGES.map((language) => join(path, '..', '..', language, basename(path)));
}

function findIgnoringCase(path: string): string | undefined {
  if (isFile(path)) return path;
  const folder = dirname(path);
  try {
    const name = readdirSync(folder).find((each) => each.toLowerCase() === basename(path).toLowerCase());
    return name && join(folder, name);
  } catch {
    return undefined;
  }
}
