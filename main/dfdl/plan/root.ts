import type { Plugin } from '../plugins';
import { resolveProperties } from '../schema/properties';
import type { SchemaSet } from '../schema/schema-set';
import { buildRoot } from './build-terms';
import { CountedPaths } from './counted-paths';
import type { Compilation, ElementTerm } from './term';
import { VariableTable } from './variables';

/** Builds the terms under a root element. */
export function planRoot(schemas: SchemaSet, rootName: string | undefined, plugins: readonly Plugin[]): ElementTerm {
  const declaration = schemas.rootElement(rootName);
  const tuned = schemas.tunables.text('parseUnparsePolicy');
  const policy =
    tuned === 'fromRoot' ? resolveProperties(schemas, [declaration]).find('parseUnparsePolicy')?.value : tuned;
  const compilation: Compilation = {
    schemas,
    plugins,
    variables: new VariableTable(schemas),
    counts: new CountedPaths(),
    parses: policy !== 'unparseOnly',
    unparses: policy !== 'parseOnly',
    elements: [],
  };
  compilation.variables.compileDefaults(compilation);
  return buildRoot(compilation, declaration);
}
