import { extname } from 'node:path';
import type { FileKind } from '../../shared/documents/files';
import { PROJECT_EXTENSION } from '../../shared/documents/project';
import type { StringFormatId } from '../../shared/documents/strings';
import { templateHost } from '../../shared/vocabulary/freemarker/files';
import { isFile, isFolder } from './disk';
import { SourceText } from './source-text';

const FORMAT_BY_EXTENSION: Readonly<Record<string, StringFormatId>> = {
  '.resx': 'resx',
  '.resw': 'resx',
  '.json': 'json',
  '.jsonc': 'json',
  '.arb': 'json',
  '.properties': 'properties',
  '.po': 'po',
  '.pot': 'po',
  '.xlf': 'xliff',
  '.xliff': 'xliff',
  '.csv': 'csv',
  '.tsv': 'csv',
  '.tab': 'csv',
};

const HTML_EXTENSION = /\.(html?|shtml|jsp|vue|aspx|ascx|master)$/i;
const XML_EXTENSION =
  /\.(xml|xhtml|xsd|xslt?|tdml|svg|xaml|wsdl|pom|resx|resw|xlf|xliff|config|csproj|vbproj|fsproj|props|targets|nuspec|plist)$/i;

export function fileKindOf(path: string): FileKind {
  if (extname(path).toLowerCase() === PROJECT_EXTENSION || isFolder(path)) return 'project';
  return stringFormatOfFile(path) ? 'strings' : 'document';
}

export function stringFormatOfFile(path: string): StringFormatId | undefined {
  return stringFormatOf(path, () => (isFile(path) ? SourceText.read(path).text : ''));
}

/** The extension decides, except that an `.xml` file goes by its root element. */
export function stringFormatOf(path: string, readText: () => string): StringFormatId | undefined {
  const extension = extname(path).toLowerCase();
  if (extension !== '.xml') return FORMAT_BY_EXTENSION[extension];
  const root = rootNameOf(readText());
  if (root === 'resources') return 'android';
  return root === 'xliff' ? 'xliff' : undefined;
}

/** Undefined for a file that is not markup. */
export function documentSyntaxOf(path: string, readText: () => string): 'html' | 'xml' | undefined {
  const host = templateHost(path);
  if (host) return host;
  if (HTML_EXTENSION.test(path)) return 'html';
  if (XML_EXTENSION.test(path)) return 'xml';
  const text = readText();
  if (text.startsWith('<?xml')) return 'xml';
  return /^\s*<(!doctype\s+)?html\b/i.test(text) ? 'html' : undefined;
}

function rootNameOf(text: string): string | undefined {
  for (const match of text.matchAll(/<!--[\s\S]*?(?:-->|$)|<!ENTITY\s+\S+\s+(?:"[^"]*"|'[^']*')|<([^\s<>/!?]+)/g)) {
    if (match[1]) return match[1];
  }
  return undefined;
}
