import type { Problem } from '../../shared/checking/problems';
import { MarkupDocument } from '../../shared/markup/document';
import { splitName } from '../../shared/markup/namespaces';
import { xmlSyntax } from '../../shared/markup/syntax';
import { attributeOf, Outline, type OutlineNode } from '../../shared/vocabulary/dfdl/outline';
import type { DfdlSources } from '../../shared/vocabulary/dfdl/sources';
import { tdmlTargets } from '../../shared/vocabulary/dfdl/tdml';
import { Workspace } from '../../shared/vocabulary/dfdl/workspace';
import { locateModel } from '../dfdl/tdml/files';
import { replaceFix } from './fixes';
import { closestName } from './spelling';

/** Warns of each test case whose model or root does not exist, unless the case expects an error. */
export function testCaseProblems(text: string, sources: DfdlSources, searchPath: readonly string[]): Problem[] {
  const workspace = new Workspace(sources);
  const cases = new Outline(sources.file, new MarkupDocument(text, xmlSyntax)).root?.children ?? [];
  return cases
    .filter(({ tdml, children }) => tdml?.endsWith('TestCase') && !children.some((child) => child.tdml === 'errors'))
    .flatMap((testCase) => {
      if (workspace.modelOf(testCase)) return unresolved(workspace, testCase, 'root') ?? [];
      const isFound = locateModel(attributeOf(testCase, 'model') ?? '', sources.file, searchPath) !== undefined;
      return isFound ? [] : (unresolved(workspace, testCase, 'model') ?? []);
    });
}

function unresolved(workspace: Workspace, testCase: OutlineNode, attribute: 'model' | 'root'): Problem | undefined {
  const { value, valueRange } = testCase.element.attributes.find(({ name }) => name === attribute) ?? {};
  if (!value || !valueRange) return undefined;
  const known = [...(tdmlTargets(workspace, testCase, attribute)?.keys() ?? [])];
  if (attribute === 'root' && known.includes(splitName(value.trim()).local)) return undefined;
  const closest = closestName(
    value,
    attribute === 'model' ? [...known, ...(workspace.sources.locations ?? [])] : known,
  );
  return {
    ...valueRange,
    severity: 'warning',
    id: `unknown-${attribute}`,
    message:
      attribute === 'model'
        ? `The model "${value}" is neither a schema in this file nor a file that can be found.`
        : `The model has no global element "${value}".`,
    fixes: closest ? [replaceFix(`Change to ${closest}`, [valueRange], closest)] : [],
  };
}
