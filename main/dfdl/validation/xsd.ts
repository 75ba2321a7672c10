import type { XmlBufferInputProvider, XmlDocument, XsdValidator } from 'libxml2-wasm';
import { DfdlError, type Diagnostic } from '../diagnostics';
import { describeNamespace } from '../schema/documents';
import { schemaError } from '../schema/errors';
import type { SchemaSet } from '../schema/schema-set';
import type { XmlNode } from '../schema/xml';
import { toPlainXsd } from './plain-xsd';

type Libxml = typeof import('libxml2-wasm');

/** Where the validator finds the generated documents. They exist only in memory. */
const FOLDER = 'tagwright-dfdl:/';

interface CompiledSchema {
  readonly validator: XsdValidator;
  /** The validator points into this document, which must therefore not be collected first. */
  readonly source: XmlDocument;
}

/** By root element. */
const compiled = new WeakMap<XmlNode, CompiledSchema>();
/** libxml2 has room for only a few providers, so one serves every schema. */
let provider: XmlBufferInputProvider | undefined;

/** Validates an XML infoset against the loaded documents as a full XSD. */
export async function validateAgainstXsd(schemas: SchemaSet, xml: string): Promise<Diagnostic[]> {
  const libxml = await import('libxml2-wasm');
  let document: XmlDocument | undefined;
  try {
    // The text is already decoded, so whatever encoding it declares no longer holds.
    const option =
      libxml.ParseOption.XML_PARSE_NO_XXE | libxml.ParseOption.XML_PARSE_HUGE | libxml.ParseOption.XML_PARSE_BIG_LINES;
    document = libxml.XmlDocument.fromBuffer(new TextEncoder().encode(xml), { encoding: 'utf-8', option });
    const { namespaceUri: namespace, name } = document.root;
    const root = schemas.lookUp('element', { namespace, name });
    if (!root) return [invalid(`The schema has no global element "${name}" in ${describeNamespace(namespace)}.`)];
    const schema = compiled.get(root) ?? compile(libxml, schemas, root);
    compiled.set(root, schema);
    schema.validator.validate(document);
    return [];
  } catch (error) {
    if (error instanceof DfdlError) return [...error.diagnostics];
    return faultsOf(libxml, error).map(({ message, line }) =>
      invalid(line ? `${message} (line ${line} of the infoset)` : message),
    );
  } finally {
    document?.dispose();
  }
}

function invalid(message: string): Diagnostic {
  return { kind: 'Validation Error', id: 'xsd-invalid', message };
}

function compile(libxml: Libxml, schemas: SchemaSet, root: XmlNode): CompiledSchema {
  if (!provider) {
    provider = new libxml.XmlBufferInputProvider({});
    libxml.xmlRegisterInputProvider(provider);
  }
  const files = [...toPlainXsd(schemas, root, FOLDER)];
  for (const [file, text] of files) provider.addBuffer(file, new TextEncoder().encode(text));
  const [url, mainText] = files[0];
  const source = libxml.XmlDocument.fromString(mainText, { url });
  try {
    return { validator: libxml.XsdValidator.fromDoc(source), source };
  } catch (error) {
    source.dispose();
    const reasons = faultsOf(libxml, error).map(({ message }) => message);
    return schemaError('invalid-xsd', `The schema is not a valid XSD: ${reasons.join(' ')}`, root.location);
  } finally {
    for (const [file] of files) provider.removeBuffer(file);
  }
}

function faultsOf(libxml: Libxml, error: unknown): { message: string; line?: number }[] {
  if (!(error instanceof libxml.XmlError)) throw error;
  const details = error instanceof libxml.XmlLibError ? error.details : [];
  if (details.length === 0) return [{ message: error.message.trim() }];
  return details.map(({ message, line }) => ({ message: message.trim(), line }));
}
