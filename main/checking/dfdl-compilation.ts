import { isDeepStrictEqual } from 'node:util';
import type { SchemaChoice } from '../../shared/checking/rules';
import type { CompileOptions } from '../dfdl/api';
import { DfdlError, type Diagnostic } from '../dfdl/diagnostics';
import { planRoot } from '../dfdl/plan/root';
import { CompiledProcessor } from '../dfdl/processor';
import { loadSchemaSet, type SchemaSet } from '../dfdl/schema/schema-set';
import type { XmlNode } from '../dfdl/schema/xml';
import { embeddedSchemaText } from '../dfdl/tdml/embedded-schema';
import { childNamed, readSuite, settingOf } from '../dfdl/tdml/suite';
import { activePlugins } from './processors';

/** DFDL processors differ on whether a step with no prefix is in the default namespace. */
const STEP_POLICY = 'unqualifiedPathStepPolicy';

/** All that the compiler says of a schema with this text: for the chosen root, or else for each possible one. */
export function schemaDiagnostics(text: string, choice: SchemaChoice): Diagnostic[] {
  return compile(text, choice, (schemas) => (choice.root === undefined ? possibleRoots(schemas) : [choice.root]));
}

/**
 * The same for the schemas in a TDML file. A case that expects errors, or has a configuration, may well have a schema
 * that does not compile as it stands, so only the roots of the other cases are tried.
 */
export function embeddedSchemaDiagnostics(text: string, choice: SchemaChoice): Diagnostic[] {
  return diagnosticsOf(() => compileEmbedded(text, choice));
}

function compileEmbedded(text: string, choice: SchemaChoice): Diagnostic[] {
  const { node, cases } = readSuite(choice.file, text);
  return node.children
    .filter(({ name }) => name === 'defineSchema')
    .flatMap((definition) => {
      const users = cases
        .map((each) => each.node)
        .filter(({ attributes }) => attributes.get('model') === definition.attributes.get('name'));
      const plain = users.filter((user) => !childNamed(user, 'errors') && !settingOf(user, 'config'));
      if (users.length > 0 && plain.length === 0) return [];
      const roots = [...new Set(plain.flatMap(({ attributes }) => attributes.get('root')?.trim() || []))];
      return compile(embeddedSchemaText(definition), choice, (schemas) =>
        users.length > 0 ? roots : possibleRoots(schemas),
      );
    });
}

/** What is wrong only for want of a setting or a plug-in is a warning, as whoever runs the schema may well have it. */
function compile(text: string, choice: SchemaChoice, rootsOf: (schemas: SchemaSet) => string[]): Diagnostic[] {
  const found = compileAsChosen(text, choice, rootsOf).map((each) =>
    each.id === 'unknown-layer' && !choice.plugins?.length ? asWarning(each) : each,
  );
  if (choice.tunables?.[STEP_POLICY] || !found.some(({ id }) => id === 'invalid-expression')) return found;
  const tunables = { ...choice.tunables, [STEP_POLICY]: 'preferDefaultNamespace' };
  const lenient = compile(text, { ...choice, tunables }, rootsOf);
  const advice = ` It compiles with the tunable ${STEP_POLICY}=${tunables[STEP_POLICY]}.`;
  const mended = found.filter(
    ({ id, location }) =>
      id === 'invalid-expression' && !lenient.some((each) => isDeepStrictEqual(each.location, location)),
  );
  return [...mended.map((each) => asWarning({ ...each, message: each.message + advice })), ...lenient];
}

function asWarning(diagnostic: Diagnostic): Diagnostic {
  return { ...diagnostic, kind: 'Schema Definition Warning' };
}

function compileAsChosen(text: string, choice: SchemaChoice, rootsOf: (schemas: SchemaSet) => string[]): Diagnostic[] {
  const { file, searchPath, tunables } = choice;
  const options: CompileOptions = { searchPath, tunables, sources: { ...choice.sources, [file]: text } };
  return diagnosticsOf(() => {
    const schemas = loadSchemaSet(file, options);
    const errors = rootsOf(schemas).flatMap((root) =>
      diagnosticsOf(() => void new CompiledProcessor(planRoot(schemas, root, activePlugins(choice)))),
    );
    return [...errors, ...schemas.warnings];
  });
}

/** The main document's global elements that no other declaration uses, which would compile them in their place. */
function possibleRoots(schemas: SchemaSet): string[] {
  const [{ root, targetNamespace }] = schemas.documents;
  const referenced = new Set<string>();
  const visit = (node: XmlNode): void => {
    const reference = node.name === 'element' ? node.attributes.get('ref') : undefined;
    if (reference) referenced.add(reference.trim().replace(/^.*:/, ''));
    node.children.forEach(visit);
  };
  visit(root);
  return root.children
    .flatMap(({ name, attributes }) => (name === 'element' && attributes.get('name')?.trim()) || [])
    .filter((name) => !referenced.has(name))
    .map((name) => `{${targetNamespace}}${name}`);
}

function diagnosticsOf(attempt: () => Diagnostic[] | undefined): Diagnostic[] {
  try {
    return attempt() ?? [];
  } catch (error) {
    if (error instanceof DfdlError) return [...error.diagnostics];
    throw error;
  }
}
