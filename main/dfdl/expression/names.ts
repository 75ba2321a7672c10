import { schemaError } from './errors';
import type { StaticContext } from './host';

export interface ResolvedName {
  /** Absent where the name has no prefix: steps, variables and functions each have their own default. */
  readonly namespace: string | undefined;
  readonly local: string;
}

export function resolveName(name: string, schema: StaticContext): ResolvedName {
  const colon = name.indexOf(':');
  if (colon < 0) return { namespace: undefined, local: name };
  const prefix = name.slice(0, colon);
  return {
    namespace: schema.namespaceOf(prefix) ?? schemaError(`The prefix '${prefix}' of '${name}' is not declared`),
    local: name.slice(colon + 1),
  };
}
