import type { SchemaLocation } from '../diagnostics';
import { schemaError } from './errors';

/** Past this a file's text would near the longest string that JavaScript can hold. */
export const MAX_XML_BYTES = 256 * 1024 * 1024;

/** The walks over a document recurse, and this keeps them well inside the stack. */
export const MAX_XML_DEPTH = 1000;

/** Of types, groups, formats or includes, each of which refers to the next. */
export const MAX_DEFINITION_DEPTH = 400;

/** `depth` counts the definitions that are waiting for the one at `node`. */
export function refuseDepth(depth: number, node: { readonly location: SchemaLocation }): void {
  if (depth < MAX_DEFINITION_DEPTH) return;
  const message = `Definitions refer to one another more than ${MAX_DEFINITION_DEPTH} levels deep.`;
  schemaError('limit-exceeded', message, node.location);
}
