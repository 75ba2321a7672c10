import type { XmlBufferInputProvider, XmlDocument, XsdValidator } from 'libxml2-wasm';
import type { Diagnostic } from '../diagnostics';
import type { SchemaSet } from '../schema/schema-set';
import { toPlainXsd } from './plain-xsd';

type Libxml = typeof import('libxml2-wasm');

/** Where the validator finds the generated documents. They exist only in memory. */
const FOLDER = 'tagwright-dfdl:/';

interface CompiledSchema {
  readonly validator: XsdValidator;
  /** The validator points into this document, which must therefore not be collected first. */
  readonly source: XmlDocument;
}

const compiled = new WeakMap<SchemaSet, CompiledSchema>();
/** libxml2 has room for only a few providers, so one serves every schema. */
let provider: XmlBufferInputProvider | undefined;

/** Validates an XML infoset against the loaded documents as a full XSD. */
export async function validateAgainstXsd(schemas: SchemaSet, xml: string): Promise<Diagnostic[]> {
  const libxml = await import('libxml2-wasm');
  let schema = compiled.get(schemas);
  try {
    schema ??= compile(libxml, schemas);
    compiled.set(schemas, schema);
  } catch (error) {
    const { location } = schemas.documents[0].root;
    return faultsOf(libxml, error).map(({ message }) => ({
      kind: 'Schema Definition Error',
      id: 'invalid-xsd',
      message,
      location,
    }));
  }

  let document: XmlDocument | undefined;
  try {
    // The text is already decoded, so whatever encoding it declares no longer holds.
    const option =
      libxml.ParseOption.XML_PARSE_NO_XXE | libxml.ParseOption.XML_PARSE_HUGE | libxml.ParseOption.XML_PARSE_BIG_LINES;
    document = libxml.XmlDocument.fromBuffer(new TextEncoder().encode(xml), { encoding: 'utf-8', option });
    schema.validator.validate(document);
    return [];
  } catch (error) {
    return faultsOf(libxml, error).map(({ message, line }) => ({
      kind: 'Validation Error',
      id: 'xsd-invalid',
      message: line ? `${message} (line ${line} of the infoset)` : message,
    }));
  } finally {
    document?.dispose();
  }
}

function compile(libxml: Libxml, schemas: SchemaSet): CompiledSchema {
  if (!provider) {
    provider = new libxml.XmlBufferInputProvider({});
    libxml.xmlRegisterInputProvider(provider);
  }
  const files = [...toPlainXsd(schemas, FOLDER)];
  for (const [file, text] of files) provider.addBuffer(file, new TextEncoder().encode(text));
  const [url, mainText] = files[0];
  const source = libxml.XmlDocument.fromString(mainText, { url });
  try {
    return { validator: libxml.XsdValidator.fromDoc(source), source };
  } catch (error) {
    source.dispose();
    throw error;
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
