import { dirname, join } from 'node:path';
import type { FileRules } from '../../shared/checking/rules';
import { dataModelPath, parseDataModel, templateReferences } from '../../shared/vocabulary/freemarker/files';
import type { Library } from '../../shared/vocabulary/freemarker/libraries';
import { isFile } from './disk';
import { SourceText } from './source-text';

/** A FreeMarker template's data model, and the templates that it imports or includes, directly or not. */
export function templateFiles(path: string, text: string, searchPath: readonly string[]): FileRules['template'] {
  const texts = new Map([[path, text]]);
  const libraries: Library[] = [];
  for (const [from, template] of texts) {
    for (const { path: written } of templateReferences(template)) {
      // A leading slash means the root of the templates, which is some folder above this one.
      const folders = [...(written.startsWith('/') ? foldersAbove(from) : [dirname(from)]), ...searchPath];
      const found = folders.map((folder) => join(folder, written)).find(isFile);
      if (!found) continue;
      const library = texts.get(found) ?? SourceText.read(found).text;
      texts.set(found, library);
      libraries.push({ path: written, text: library });
    }
  }
  const model = dataModelPath(path);
  return { libraries, dataModel: isFile(model) ? parseDataModel(SourceText.read(model).text, model) : undefined };
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
