import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attributeValue } from '../../shared/markup/element';
import { unescapeXml } from '../../shared/markup/escaping';
import { splitName } from '../../shared/markup/namespaces';
import { type Catalog, parseCatalog } from '../../shared/vocabulary/xsd/catalog';
import { rootElementOf, summarizeSchema } from '../../shared/vocabulary/xsd/references';
import { locateBuiltin } from '../dfdl/schema/builtin-schemas';
import { FileError } from './file-error';
import type { RuleInputs } from './rule-inputs';
import { CHOICES_CATALOG, schemaFolder } from './schema-folder';

export interface SchemaPlaces {
  /** Schemas and catalogs, such as a project's, which come before the user's. */
  readonly files?: readonly string[];
  readonly searchPath?: readonly string[];
}

/** How far down the user's schema folder is searched. */
const FOLDER_DEPTH = 4;

/** A drive letter is no scheme. */
const REMOTE = /^(?:[a-z][\w+.-]+:|[\\/]{2})/i;

/** The target namespaces of files by path and stamp, as a folder of schemas would be read again for each document. */
const namespaces = new Map<string, string | undefined>();

/** Finds schemas on this machine, by location or by namespace. Nothing is fetched. */
export class SchemaLibrary {
  private readonly files: readonly string[];
  private readonly searchPath: readonly string[];
  private catalogs: Catalog[] | undefined;
  private userFiles: string[] | undefined;

  constructor(
    readonly inputs: RuleInputs,
    { files = [], searchPath = [] }: SchemaPlaces,
  ) {
    this.files = files;
    this.searchPath = searchPath;
  }

  /** The file that a `schemaLocation` in the file `from` means. */
  locate(location: string, from: string): string | undefined {
    const path = REMOTE.test(location) ? pathOfUrl(location) : location;
    const written = path === undefined ? [] : [...new Set([path, decoded(path)])];
    return (
      this.firstOf(written.map((each) => resolve(dirname(from), each))) ??
      this.catalogued(addressOf(location, from)) ??
      this.catalogued(location) ??
      this.firstOf(this.searchPath.flatMap((folder) => written.map((each) => join(folder, each)))) ??
      locateBuiltin(location) ??
      (path === undefined ? this.namesake(location, from) : undefined)
    );
  }

  /** The schema for a namespace. Of several, one that declares `element` is taken, and never a part of another. */
  defining(namespace: string, element?: string): string | undefined {
    const listed = (files: readonly string[]): string | undefined => {
      const candidates = files.filter((file) => /\.xsd$/i.test(file) && this.namespaceOf(file) === namespace);
      return candidates.length > 1 ? this.bestOf(candidates, element) : candidates[0];
    };
    if (namespace === '') return undefined;
    return (
      listed(this.files) ??
      this.catalogued(namespace) ??
      listed(this.searchPath.flatMap((folder) => this.inputs.list(folder, 0))) ??
      listed(this.inUserFolder())
    );
  }

  /** The namespaces that the project's and the user's schemas define. */
  knownNamespaces(): string[] {
    const schemas = [...this.files, ...this.inUserFolder()].filter((file) => /\.xsd$/i.test(file));
    return [...new Set(schemas.flatMap((file) => this.namespaceOf(file) || []))];
  }

  /** The schema that a catalog gives for a name or an address. */
  catalogued(name: string): string | undefined {
    this.catalogs ??= this.readCatalogs();
    const files = this.catalogs.flatMap((catalog) => pathOfUrl(catalog.resolve(name) ?? '') ?? []);
    return files.find((file) => this.namespaceOf(file) !== undefined);
  }

  /** Nothing if the file is absent, unreadable or not a schema. */
  namespaceOf(file: string): string | undefined {
    const key = `${file} ${this.inputs.note(file)}`;
    if (namespaces.has(key) && !(file in this.inputs.unsaved)) return namespaces.get(key);
    const root = rootElementOf(this.tryRead(file));
    const isSchema = root && splitName(root.name).local === 'schema';
    const namespace = isSchema ? unescapeXml(attributeValue(root, 'targetNamespace') ?? '').trim() : undefined;
    if (!(file in this.inputs.unsaved)) namespaces.set(key, namespace);
    return namespace;
  }

  /** An address on the web stands for a local file of the same name. */
  private namesake(location: string, from: string): string | undefined {
    const name = decoded(basename(location.replaceAll('\\', '/')));
    const listed = [...this.files, ...this.inUserFolder()].filter((file) => basename(file) === name);
    return this.firstOf([...[dirname(from), ...this.searchPath].map((folder) => join(folder, name)), ...listed]);
  }

  private bestOf(candidates: readonly string[], element: string | undefined): string {
    const summaries = new Map(candidates.map((file) => [file, summarizeSchema(this.tryRead(file))]));
    const wholes = new Map<string | undefined, string>();
    for (const [file, summary] of summaries) {
      for (const { location } of summary?.references ?? []) wholes.set(location && this.locate(location, file), file);
    }
    const declaring = candidates.find((file) => element && summaries.get(file)?.elements.includes(element));
    const chain = new Set([declaring ?? candidates[0]]);
    for (const part of chain) chain.add(wholes.get(part) ?? part);
    return [...chain][chain.size - 1];
  }

  private readCatalogs(): Catalog[] {
    const fromEnvironment = (process.env.XML_CATALOG_FILES ?? '').split(/\s+/).filter(Boolean);
    const files = new Set([
      ...this.files.filter((file) => !/\.xsd$/i.test(file)),
      join(schemaFolder(), CHOICES_CATALOG),
      ...this.searchPath.map((folder) => join(folder, 'catalog.xml')),
      ...this.inUserFolder().filter((file) => /\.(xml|cat)$/i.test(file)),
      ...fromEnvironment.map((name) => pathOfUrl(name) ?? resolve(name)),
    ]);
    const catalogs: Catalog[] = [];
    for (const file of files) {
      const text = this.tryRead(file);
      if (!isCatalog(text)) continue;
      const catalog = parseCatalog(text, pathToFileURL(file).href);
      catalogs.push(catalog);
      for (const url of catalog.next) files.add(pathOfUrl(url) ?? file);
    }
    return catalogs;
  }

  private inUserFolder(): string[] {
    this.userFiles ??= this.inputs.list(schemaFolder(), FOLDER_DEPTH);
    return this.userFiles;
  }

  private firstOf(paths: readonly string[]): string | undefined {
    return paths.find((path) => this.inputs.has(path));
  }

  /** One bad file in a folder must not keep the others from being found. */
  private tryRead(file: string): string {
    try {
      return this.inputs.has(file) ? this.inputs.read(file) : '';
    } catch (error) {
      if (error instanceof FileError) return '';
      throw error;
    }
  }
}

export function isCatalog(text: string): boolean {
  return splitName(rootElementOf(text)?.name ?? '').local === 'catalog';
}

/** A location as an absolute address. */
export function addressOf(location: string, from: string): string {
  return REMOTE.test(location) ? location : pathToFileURL(resolve(dirname(from), decoded(location))).href;
}

/** Only for a file on this machine: a `file:` address with a host would reach out to the network. */
function pathOfUrl(url: string): string | undefined {
  try {
    return new URL(url).host === '' ? fileURLToPath(url) : undefined;
  } catch {
    return undefined;
  }
}

function decoded(location: string): string {
  try {
    return decodeURIComponent(location);
  } catch {
    return location;
  }
}
