import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { MarkupDocument } from '../../shared/markup/document';
import { escapeXml, unescapeXml } from '../../shared/markup/escaping';
import { xmlSyntax } from '../../shared/markup/syntax';
import { summarizeSchema } from '../../shared/vocabulary/xsd/references';
import { isFile, writeAtomically } from './disk';
import { fileError } from './file-error';
import { SourceText } from './source-text';

/** The catalog in the schema folder that remembers which file the user chose for an address. */
export const CHOICES_CATALOG = 'chosen.catalog.xml';

const END_TAG = '</catalog>';
const EMPTY_CATALOG = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">\n${END_TAG}\n`;

/** The user's own schemas and catalogs, which the window and the command line share. */
export function schemaFolder(): string {
  return resolve(process.env.TAGWRIGHT_SCHEMAS || join(homedir(), '.tagwright', 'schemas'));
}

export function createSchemaFolder(): string {
  mkdirSync(schemaFolder(), { recursive: true });
  return schemaFolder();
}

/** From now on the address, or the document at that path, means this schema. Other entries stay as they are. */
export function rememberSchema(subject: { address: string } | { document: string }, schema: string): void {
  if (!summarizeSchema(SourceText.read(schema).text)) {
    throw fileError('malformed-file', schema, 'The file is not an XML Schema.');
  }
  const address = 'address' in subject ? subject.address : pathToFileURL(subject.document).href;
  const catalog = join(createSchemaFolder(), CHOICES_CATALOG);
  const text = withoutEntry(isFile(catalog) ? SourceText.read(catalog).text : EMPTY_CATALOG, address);
  const end = text.lastIndexOf(END_TAG);
  if (end < 0) throw fileError('malformed-file', catalog, `The catalog does not end with ${END_TAG}.`);
  const entry = `  <uri name="${escapeXml(address, '"')}" uri="${escapeXml(pathToFileURL(schema).href, '"')}"/>\n`;
  writeAtomically(catalog, Buffer.from(text.slice(0, end) + entry + text.slice(end)));
}

function withoutEntry(text: string, address: string): string {
  for (const { token } of new MarkupDocument(text, xmlSyntax).steps()) {
    if (token.kind !== 'start-tag' || token.name !== 'uri' || token.ending !== '/>') continue;
    if (token.attributes.some(({ name, value = '' }) => name === 'name' && unescapeXml(value) === address)) {
      return text.slice(0, token.from).trimEnd() + text.slice(token.to);
    }
  }
  return text;
}
