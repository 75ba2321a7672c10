import { basename } from 'node:path';
import type { FileDiagnostic, Problem } from '../../shared/checking/problems';
import type { FileRules, MissingSchema } from '../../shared/checking/rules';
import { escapeXml } from '../../shared/markup/escaping';
import type { Range } from '../../shared/markup/text';
import type { MarkupAnalysis } from './markup-analysis';
import { nameRangeOf } from './markup-tokens';

const CHOOSE_SCHEMA = { title: 'Choose the schema file…', changes: [], command: 'markup.chooseSchema' };

/** What is wrong with the files that a document's rules are made from. */
export function inputProblems(markup: MarkupAnalysis, { missing = [], template }: FileRules): Problem[] {
  const problems = missing.map((schema) => missingSchema(schema, markup));
  if (template?.dataModelFault === undefined) return problems;
  const message = `The data model is not used. ${template.dataModelFault}`;
  return [...problems, { from: 0, to: 0, severity: 'warning', id: 'invalid-data-model', message }];
}

/** A problem in an included file, shown where the document names that file, or else on its root. */
export function problemElsewhere(
  problem: Omit<Problem, keyof Range>,
  place: Pick<FileDiagnostic, 'file' | 'line' | 'column'>,
  markup: MarkupAnalysis,
): Problem {
  const origin = { ...place, message: problem.message };
  const name = basename(origin.file);
  return {
    ...problem,
    message: `In ${name}, line ${origin.line}: ${problem.message}`,
    ...whereNamed(name, markup),
    origin,
  };
}

function missingSchema({ location, namedBy }: MissingSchema, markup: MarkupAnalysis): Problem {
  const direct = findLocation(location, markup);
  const by = namedBy && !direct ? `, which ${basename(namedBy)} needs,` : '';
  return {
    ...(direct ?? whereNamed(basename(namedBy ?? location), markup)),
    severity: 'warning',
    id: 'missing-schema',
    message: `The schema "${location}"${by} is not on this computer, and nothing is fetched from the network.`,
    fixes: [CHOOSE_SCHEMA],
  };
}

function whereNamed(name: string, markup: MarkupAnalysis): Range {
  const [root] = markup.elements;
  return findLocation(name, markup) ?? (root ? nameRangeOf(root.start) : { from: 0, to: 0 });
}

function findLocation(location: string, { elements }: MarkupAnalysis): Range | undefined {
  const written = escapeXml(location, '"');
  for (const { start } of elements) {
    for (const { name, value = '', valueFrom } of start.attributes) {
      const index = /schemaLocation$/i.test(name) ? value.lastIndexOf(written) : -1;
      if (index >= 0) return { from: valueFrom + index, to: valueFrom + index + written.length };
    }
  }
  return undefined;
}
