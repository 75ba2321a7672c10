import { BUILT_IN_LAYERS } from '../layers/built-in';
import type { LayerDefinition, LayerVariables, PluginValue } from '../plugins';
import { ProcessingError } from '../run/errors';
import { LimitError } from '../run/limits';
import type { Run } from '../run/run';
import { schemaError } from '../schema/errors';
import { formatLexical, parseLexical } from '../values/lexical';
import { isCalendarType } from '../values/primitives';
import { Invalid, SettingError } from '../values/types';
import { hasDelimiter } from './delimiters';
import type { GroupTerm } from './term';
import type { Variable } from './variables';

export interface Layer {
  readonly definition: LayerDefinition;
  /** Calls the layer's code, and turns what it throws into a processing error. */
  call(run: Run, action: (variables: LayerVariables) => Uint8Array): Uint8Array;
}

function variablesOf(sequence: GroupTerm, { namespace, name: layerName }: LayerDefinition, run: Run): LayerVariables {
  const named = (name: string): Variable =>
    sequence.compilation.variables.named(namespace, name) ??
    schemaError(
      'layer-variable',
      `The layer ${layerName} needs a variable ${name} in ${namespace}.`,
      sequence.location,
    );
  return {
    get: (name) => {
      const variable = named(name);
      const value = run.readVariable(variable, sequence.location);
      const isLexical = variable.type === 'decimal' || isCalendarType(variable.type);
      return isLexical ? formatLexical(variable.type, value) : (value as PluginValue);
    },
    set: (name, given) => {
      const variable = named(name);
      const value = given instanceof Uint8Array ? given : parseLexical(variable.type, String(given));
      if (value instanceof Invalid) throw new Error(value.reason);
      run.setVariable(variable, value, sequence.location);
    },
  };
}

export function layerOf(sequence: GroupTerm): Layer | undefined {
  const { compilation, properties, location } = sequence;
  const reference = properties.findLocal('layer');
  if (!reference) return undefined;
  const { namespace, name } = compilation.schemas.resolveQName(reference.value, reference.node);
  const definition = [...compilation.plugins.flatMap(({ layers = [] }) => layers), ...BUILT_IN_LAYERS].find(
    (candidate) => candidate.namespace === namespace && candidate.name === name,
  );
  if (!definition) {
    schemaError('unknown-layer', `There is no layer ${name} in ${namespace}. A plug-in can add it.`, location, 'layer');
  }
  if (hasDelimiter(sequence, 'separator'))
    schemaError('invalid-layer', 'A layered sequence cannot have a separator.', location);
  return {
    definition,
    call: (run, action) => {
      try {
        return action(variablesOf(sequence, definition, run));
      } catch (error) {
        if (!(error instanceof Error) || error.name === 'DfdlError' || error instanceof LimitError) throw error;
        if (error instanceof SettingError) schemaError('invalid-layer', error.message, location);
        throw new ProcessingError('layer-failed', `The layer ${name} failed: ${error.message}`, location);
      }
    },
  };
}
