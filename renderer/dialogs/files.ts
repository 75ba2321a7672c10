import type { FileChoice } from '../../shared/ipc/window';
import { request } from '../bridge';
import { activeDocument, pathOf } from '../workspace/documents';
import { extensionOf, folderOf } from '../workspace/paths';
import { project } from '../workspace/project';

type Filter = FileChoice['filters'][number];

const STRING_FILES = ['resx', 'resw', 'xml', 'json', 'properties', 'po', 'pot', 'xlf', 'xliff', 'csv', 'tsv'];
const MARKUP_FILES = ['html', 'htm', 'xhtml', 'xml', 'xsd', 'tdml', 'svg', 'ftl', 'ftlh', 'ftlx'];

export const FILTERS = {
  supported: { name: 'All supported files', extensions: [...new Set([...STRING_FILES, ...MARKUP_FILES, 'twproj'])] },
  strings: { name: 'String files', extensions: STRING_FILES },
  markup: { name: 'HTML and XML', extensions: MARKUP_FILES },
  projects: { name: 'Tagwright projects', extensions: ['twproj'] },
  schemas: { name: 'Schemas', extensions: ['xsd'] },
  schemasAndCatalogs: { name: 'Schemas and catalogs', extensions: ['xsd', 'xml', 'cat'] },
  vocabularies: { name: 'Vocabularies', extensions: ['json', 'xsd', 'ftl', 'ftlh', 'ftlx'] },
  all: { name: 'All files', extensions: ['*'] },
} satisfies Record<string, Filter>;

export function chooseFiles(title: string, filters: readonly Filter[], { many = false } = {}): Promise<string[]> {
  return request('choose.files', { title, filters: [...filters, FILTERS.all], many, defaultPath: currentFolder() });
}

/** Asks where to write a file. `suggestion` is a path or a bare name, whose extension is added if none is typed. */
export async function chooseSavePath(title: string, suggestion: string, filter: Filter): Promise<string | undefined> {
  const defaultPath = folderOf(suggestion) ? suggestion : (currentFolder() ?? '') + suggestion;
  const path = await request('choose.savePath', { title, defaultPath, filters: [filter] });
  const extension = extensionOf(suggestion);
  if (!path || extensionOf(path) || !extension) return path;
  // The system has not asked about replacing the file of that name, so it is asked again with the whole name.
  return chooseSavePath(title, `${path}.${extension}`, filter);
}

function currentFolder(): string | undefined {
  const path = activeDocument.value ? pathOf(activeDocument.value) : project.value?.path;
  return path && folderOf(path);
}
