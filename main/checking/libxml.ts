import type { ErrorDetail, XmlBufferInputProvider, XmlDocument, XsdValidator } from 'libxml2-wasm';
import type { SchemaFile } from '../../shared/vocabulary/xsd/schema-set';
import { bundleSchemas } from './xsd-bundle';

type Libxml = typeof import('libxml2-wasm');

/** Something that libxml2 objects to. */
export interface Fault {
  readonly message: string;
  readonly line: number;
  readonly xpath?: string;
  /** For a fault in a schema: its `location`. */
  readonly file?: string;
}

export interface Verdict {
  /** Set where the text could not be read as XML, which the faults are then about. */
  readonly isMalformed?: boolean;
  readonly faults: readonly Fault[];
}

const ERROR_LEVEL = 2;

let loaded: { readonly libxml: Libxml; readonly provider: XmlBufferInputProvider } | undefined;

export async function loadLibxml(): Promise<void> {
  const libxml = await import('libxml2-wasm');
  if (loaded) return;
  // The provider's buffers are all that libxml2 can open: it has neither a disk nor a network.
  loaded = { libxml, provider: new libxml.XmlBufferInputProvider({}) };
  libxml.xmlRegisterInputProvider(loaded.provider);
}

/** Some schemas, compiled by libxml2. Its memory is freed only by `dispose`. */
export class Validator {
  /** Why the schemas do not compile. Nothing can then be validated. */
  readonly schemaFaults: readonly Fault[] = [];
  private readonly source: XmlDocument;
  private readonly compiled: XsdValidator | undefined;

  constructor(files: readonly SchemaFile[]) {
    const { libxml, provider } = library();
    const { main, documents } = bundleSchemas(files);
    for (const [url, { text }] of documents) provider.addBuffer(url, new TextEncoder().encode(text));
    this.source = libxml.XmlDocument.fromString(main);
    try {
      this.compiled = libxml.XsdValidator.fromDoc(this.source);
    } catch (error) {
      this.schemaFaults = faultsOf(error).map((fault) => ({
        ...fault,
        file: documents.get(fault.file ?? '')?.location,
      }));
    } finally {
      for (const url of documents.keys()) provider.removeBuffer(url);
    }
  }

  validate(xml: string): Verdict {
    const { XmlDocument, ParseOption } = library().libxml;
    const option =
      ParseOption.XML_PARSE_NOENT |
      ParseOption.XML_PARSE_NO_XXE |
      ParseOption.XML_PARSE_NONET |
      ParseOption.XML_PARSE_HUGE |
      ParseOption.XML_PARSE_BIG_LINES;
    let document: XmlDocument | undefined;
    try {
      // The text is already decoded, so whatever encoding it declares no longer holds.
      document = XmlDocument.fromBuffer(new TextEncoder().encode(xml), { encoding: 'utf-8', option });
      this.compiled?.validate(document);
      return { faults: [] };
    } catch (error) {
      return { isMalformed: !document, faults: faultsOf(error) };
    } finally {
      document?.dispose();
    }
  }

  dispose(): void {
    this.compiled?.dispose();
    this.source.dispose();
  }
}

function library(): NonNullable<typeof loaded> {
  if (!loaded) throw new Error('An XSD applies, but prepareChecks has not been called.');
  return loaded;
}

function faultsOf(error: unknown): Fault[] {
  const { libxml } = library();
  if (!(error instanceof libxml.XmlError)) throw error;
  const details: readonly ErrorDetail[] = error instanceof libxml.XmlLibError ? error.details : [];
  const errors = details.filter(({ level }) => level >= ERROR_LEVEL);
  return errors.length > 0 ? errors : [{ message: error.message, line: 1 }];
}
