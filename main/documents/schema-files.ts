import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FileSource, MissingSchema } from '../../shared/checking/rules';
import { namespaceOf, splitName, XML_NAMESPACE } from '../../shared/markup/namespaces';
import type { Syntax } from '../../shared/markup/syntax';
import { DFDL, isExtensionNamespace, XSD } from '../../shared/vocabulary/dfdl/namespaces';
import { documentReferences, rootElementOf, summarizeSchema } from '../../shared/vocabulary/xsd/references';
import type { SchemaFile } from '../../shared/vocabulary/xsd/schema-set';
import { RuleInputs } from './rule-inputs';
import { addressOf, SchemaLibrary } from './schema-library';

/** Gathers the schemas of one document, with all that they include and import. */
export class SchemaBundle {
  readonly files: SchemaFile[] = [];
  readonly missing: MissingSchema[] = [];
  private readonly paths = new Set<string>();
  private readonly namespaces = new Set<string>();

  constructor(private readonly library: SchemaLibrary) {}

  /** Throws `FileError` if a file that is there cannot be read. */
  add(file: string): this {
    const location = file.startsWith('builtin:') ? file : resolve(file);
    if (this.paths.has(location)) return this;
    const text = this.library.inputs.read(file);
    const summary = summarizeSchema(text);
    const resolved: Record<string, string> = {};
    this.paths.add(location);
    this.files.push({ location, text, resolved });
    if (summary) this.namespaces.add(summary.targetNamespace);
    for (const { kind, namespace, location: written } of summary?.references ?? []) {
      const located = written ? this.library.locate(written, location) : undefined;
      const byNamespace = kind === 'import' && !this.namespaces.has(namespace);
      const found = located ?? (byNamespace ? this.library.defining(namespace) : undefined);
      if (found && written) resolved[written] = found;
      if (found) this.add(found);
      else if (written && (kind !== 'import' || (byNamespace && !isKnownLanguage(namespace)))) {
        this.missing.push({ location: written, address: addressOf(written, location), namedBy: location });
      }
    }
    return this;
  }

  /** Adds what a document names by location or by namespace, unless a schema for that namespace is here already. */
  addReferenced(path: string, text: string, syntax: Syntax): void {
    const { library } = this;
    const chosen = this.files.length === 0 && library.catalogued(pathToFileURL(path).href);
    if (chosen) this.add(chosen);
    if (!text.includes('xmlns')) return;
    const root = rootElementOf(text, syntax);
    const rootNamespace = root && namespaceOf(root);
    // The root's schema is the main one, whose settings and root elements count.
    const references = documentReferences(text, syntax).sort(
      (a, b) => Number(b.namespace === rootNamespace) - Number(a.namespace === rootNamespace),
    );
    for (const { namespace, location } of references) {
      if (this.namespaces.has(namespace)) continue;
      const element = root && namespace === rootNamespace ? splitName(root.name).local : undefined;
      const located = location ? library.locate(location, path) : undefined;
      const isSchema =
        located !== undefined && (located.startsWith('builtin:') || library.namespaceOf(located) !== undefined);
      const found = isSchema ? located : library.defining(namespace, element);
      if (found) this.add(found);
      else if (location && !isKnownLanguage(namespace))
        this.missing.push({ location, address: addressOf(location, path) });
    }
  }

  /** For a string file, whose format hides its declarations behind escapes: adds each namespace that `uses` accepts. */
  addKnown(uses: (namespace: string) => boolean): void {
    for (const namespace of this.library.knownNamespaces()) {
      const found = !this.namespaces.has(namespace) && uses(namespace) && this.library.defining(namespace);
      if (found) this.add(found);
    }
  }

  /** The files as one vocabulary, or as none if there are none. */
  sources(root?: string): FileSource[] {
    const [main, ...includes] = this.files;
    if (!main) return [];
    const { location: path, text, resolved } = main;
    return [{ kind: 'file', path, text, ...(includes.length > 0 && { resolved, includes }), ...(root && { root }) }];
  }
}

/** A schema and, after it, those of its includes and imports that can be found. */
export function readSchemaFiles(
  file: string,
  searchPath: readonly string[] = [],
  unsaved?: Readonly<Record<string, string>>,
): SchemaFile[] {
  return new SchemaBundle(new SchemaLibrary(new RuleInputs(unsaved), { searchPath })).add(file).files;
}

/** These are built in, so their schemas are never missed. */
function isKnownLanguage(namespace: string): boolean {
  return namespace === XML_NAMESPACE || namespace === XSD || namespace === DFDL || isExtensionNamespace(namespace);
}
