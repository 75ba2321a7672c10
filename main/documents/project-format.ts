import { findNodeAtLocation, getNodeValue } from 'jsonc-parser';
import * as z from 'zod/mini';
import { toDotPath } from 'zod/v4/core';
import { PROJECT_VERSION, type Project } from '../../shared/documents/project';
import { fileErrorAt } from './file-error';
import { readJsonTree } from './json-tree';

/** A project's fields, with paths either as they are stored or as they are used. */
export type ProjectFields = Omit<Project, 'path' | 'savedText'>;

const BUILT_IN_VOCABULARIES = ['html', 'android', 'xml'] as const;

const text = z.optional(z.string());
const paths = z.array(z.string());
const namedValues = z.optional(
  z.record(z.string(), z.pipe(z.union([z.string(), z.number(), z.boolean()]), z.transform(String))),
);
const engineSettings = {
  root: text,
  variables: namedValues,
  tunables: namedValues,
  validation: z.optional(z.enum(['off', 'limited', 'on'])),
  searchPath: z.optional(paths),
};
const binding = z.looseObject({ pattern: z.string(), vocabulary: text, schema: text, source: text, ...engineSettings });
const storedProject = z.looseObject({
  formatVersion: z.literal(PROJECT_VERSION),
  documents: z._default(paths, []),
  schemas: z._default(paths, []),
  vocabularies: z._default(paths, []),
  bindings: z._default(z.array(binding), []),
  plugins: z.optional(paths),
  ...engineSettings,
});

export function isBuiltInVocabulary(name: string): name is (typeof BUILT_IN_VOCABULARIES)[number] {
  return BUILT_IN_VOCABULARIES.some((each) => each === name);
}

export function readProjectFields(source: { readonly path: string; readonly text: string }): ProjectFields {
  const tree = readJsonTree(source);
  const version = findNodeAtLocation(tree, ['formatVersion']);
  if (typeof version?.value === 'number' && version.value > PROJECT_VERSION) {
    const reason = `The project has format version ${version.value} and needs a newer Tagwright; this one reads version ${PROJECT_VERSION}.`;
    throw fileErrorAt('newer-version', source, version.offset, reason);
  }
  const result = storedProject.safeParse(getNodeValue(tree));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const node = findNodeAtLocation(tree, issue.path as (string | number)[]);
  const field = issue.path.length > 0 ? `"${toDotPath(issue.path)}"` : 'The project';
  throw fileErrorAt('malformed-file', source, node?.offset ?? 0, `${field} ${node ? demandOf(issue) : 'is missing'}.`);
}

function demandOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_value')
    return `has to be ${issue.values.map((each) => JSON.stringify(each)).join(' or ')}`;
  const type = issue.code === 'invalid_type' ? issue.expected.replace('record', 'object') : 'string';
  return `has to be ${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

/** The same fields with every path converted. */
export function mapPaths(fields: ProjectFields, convert: (path: string) => string): ProjectFields {
  const inLists = <Owner extends object>(owner: Owner, names: readonly (keyof Owner)[]): Owner => {
    const present = names.filter((name) => owner[name] !== undefined);
    return { ...owner, ...Object.fromEntries(present.map((name) => [name, (owner[name] as string[]).map(convert)])) };
  };
  return {
    ...inLists(fields, ['documents', 'schemas', 'vocabularies', 'plugins', 'searchPath']),
    bindings: fields.bindings.map((each) => ({
      ...inLists(each, ['searchPath']),
      ...(each.vocabulary && !isBuiltInVocabulary(each.vocabulary) && { vocabulary: convert(each.vocabulary) }),
      ...(each.schema && { schema: convert(each.schema) }),
      ...(each.source && { source: convert(each.source) }),
    })),
  };
}
