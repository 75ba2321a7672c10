import { basename } from 'node:path';
import { locationsIn } from '../../../shared/vocabulary/dfdl/outline';
import type { DfdlSources } from '../../../shared/vocabulary/dfdl/sources';
import type { CompileOptions } from '../api';
import { CHARSET_NAMES } from '../io/charsets';
import { SchemaFinder } from './schema-files';

/**
 * Gathers what the editor's DFDL vocabulary needs for a schema or a TDML file, whose current text is given.
 * The text may be half typed, and a file that cannot be read is left out: the compiler reports those faults.
 */
export function collectDfdlSources(
  file: string,
  text: string,
  options: Pick<CompileOptions, 'searchPath' | 'sources'> = {},
): DfdlSources {
  const finder = new SchemaFinder(file, options);
  const texts = new Map([[file, text]]);
  const links: DfdlSources['links'][number][] = [];
  for (const [from, source] of texts) {
    for (const location of locationsIn(source)) {
      // TDML looks for a model beside itself when the folders in its name lead nowhere.
      const found =
        finder.locate(location, from) ?? (/\.tdml$/i.test(from) ? finder.locate(basename(location), from) : undefined);
      const content = found === undefined ? undefined : (texts.get(found) ?? tryRead(finder, found));
      if (found === undefined || content === undefined) continue;
      texts.set(found, content);
      links.push({ from, location, file: found });
    }
  }
  texts.delete(file);
  return { file, texts: Object.fromEntries(texts), links, encodings: CHARSET_NAMES };
}

function tryRead(finder: SchemaFinder, file: string): string | undefined {
  try {
    return finder.read(file);
  } catch {
    return undefined;
  }
}
