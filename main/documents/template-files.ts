import { basename, dirname, extname, join } from 'node:path';
import type { TemplateFiles } from '../../shared/checking/rules';
import { dataModelPath, parseDataModel, templateReferences } from '../../shared/vocabulary/freemarker/files';
import type { Library } from '../../shared/vocabulary/freemarker/libraries';
import { VocabularyError } from '../../shared/vocabulary/list-format';
import type { RuleInputs } from './rule-inputs';

export interface TemplatePlaces {
  /** Libraries that need no `import`. Each is known by its file's name. */
  readonly libraries: readonly string[];
  readonly searchPath: readonly string[];
}

/** A FreeMarker template's data model, and the templates that it imports or includes, directly or not. */
export function templateFiles(path: string, text: string, places: TemplatePlaces, inputs: RuleInputs): TemplateFiles {
  const libraries: Library[] = places.libraries
    .filter((file) => file !== path && inputs.has(file))
    .map((file) => ({ path: file, text: inputs.read(file), namespace: namespaceFor(file) }));
  const texts = new Map([[path, text], ...libraries.map((library) => [library.path, library.text] as const)]);
  for (const [from, template] of texts) {
    for (const { path: written } of templateReferences(template)) {
      // A leading slash means the root of the templates, which is some folder above this one, and a star any of them.
      const folders = [...(/^\*?\//.test(written) ? foldersAbove(from) : [dirname(from)]), ...places.searchPath];
      const found = folders.map((folder) => join(folder, written.replace(/^\*/, ''))).find((file) => inputs.has(file));
      if (!found) continue;
      const library = texts.get(found) ?? inputs.read(found);
      texts.set(found, library);
      libraries.push({ path: written, text: library });
    }
  }
  return { libraries, ...readDataModel(dataModelPath(path), inputs) };
}

function readDataModel(file: string, inputs: RuleInputs): Omit<TemplateFiles, 'libraries'> {
  try {
    return inputs.has(file) ? { dataModel: parseDataModel(inputs.readJson(file, basename(file)), basename(file)) } : {};
  } catch (error) {
    if (error instanceof VocabularyError) return { dataModelFault: error.message };
    throw error;
  }
}

function namespaceFor(file: string): string {
  return basename(file, extname(file)).replace(/[^\p{L}\p{N}_]/gu, '_');
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
