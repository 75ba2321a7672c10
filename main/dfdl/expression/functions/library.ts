import {
  EXPRESSION_FUNCTIONS,
  type ExpressionFunction,
  FUNCTION_NAMESPACES,
} from '../../../../shared/vocabulary/dfdl/functions';
import { schemaError } from '../errors';
import { resolveName } from '../names';
import type { Operand, Scope } from '../operand';
import { exactlyOne, type Selection } from '../selection';
import type { CallSyntax } from '../syntax';
import { BIT_FUNCTIONS } from './bits';
import { CALENDAR_FUNCTIONS } from './calendars';
import { type Builders, Call } from './call';
import { CONSTRUCTOR_FUNCTIONS } from './constructors';
import { ELEMENT_FUNCTIONS } from './elements';
import { ENTITY_FUNCTIONS } from './entities';
import { NUMBER_FUNCTIONS } from './numbers';
import { compilePluginCall } from './plugin-calls';
import { PROCESSOR_FUNCTIONS, traceSelection } from './processor';
import { STRING_FUNCTIONS } from './strings';

const BUILDERS: Builders = {
  ...BIT_FUNCTIONS,
  ...CALENDAR_FUNCTIONS,
  ...CONSTRUCTOR_FUNCTIONS,
  ...ELEMENT_FUNCTIONS,
  ...ENTITY_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...PROCESSOR_FUNCTIONS,
  ...STRING_FUNCTIONS,
};

/** Where Daffodil kept its extensions before `dfdlx`. */
const OLDER_EXTENSION_NAMESPACES = [
  'urn:ogf:dfdl:2013:imp:daffodil.apache.org:2018:ext',
  'urn:ogf:dfdl:2013:imp:opensource.ncsa.illinois.edu:2012:ext',
];

function findSignature(namespace: string, local: string): ExpressionFunction | undefined {
  const current = OLDER_EXTENSION_NAMESPACES.includes(namespace) ? FUNCTION_NAMESPACES.dfdlx : namespace;
  return EXPRESSION_FUNCTIONS.find(({ prefix, name }) => name === local && FUNCTION_NAMESPACES[prefix] === current);
}

function checkArity({ name, operands }: CallSyntax, least: number, most: number): void {
  if (operands.length >= least && operands.length <= most) return;
  const range = most === least ? `${least}` : Number.isFinite(most) ? `${least} to ${most}` : `at least ${least}`;
  schemaError(`${name} takes ${range} argument${range === '1' ? '' : 's'}, not ${operands.length}`);
}

/** A name without a prefix is looked for in the default namespace, and then among XPath's functions. */
function builtInCall(syntax: CallSyntax, scope: Scope): Call | undefined {
  const { namespace, local } = resolveName(syntax.name, scope.schema);
  const signature =
    namespace === undefined
      ? (findSignature(scope.schema.namespaceOf('') ?? '', local) ?? findSignature(FUNCTION_NAMESPACES.fn, local))
      : findSignature(namespace, local);
  if (!signature) return undefined;
  const { parameters, variadic } = signature;
  const required = parameters.filter((parameter) => !parameter.optional);
  checkArity(syntax, required.length, variadic ? Number.POSITIVE_INFINITY : parameters.length);
  return new Call(syntax, signature, scope);
}

function conventionalName({ signature }: Call): string {
  return `${signature.prefix}:${signature.name}`;
}

export function compileCall(syntax: CallSyntax, scope: Scope): Operand {
  const call = builtInCall(syntax, scope);
  if (call) return BUILDERS[conventionalName(call)](call);
  const { schema } = scope;
  const { namespace = schema.namespaceOf('') ?? '', local } = resolveName(syntax.name, schema);
  const definition =
    schema.functions.find((candidate) => candidate.namespace === namespace && candidate.name === local) ??
    schemaError(`There is no function ${syntax.name}`);
  checkArity(syntax, definition.parameters.length, definition.parameters.length);
  return compilePluginCall(definition, syntax, scope);
}

/** The elements that a call stands for, where the function hands on a path. */
export function selectByCall(syntax: CallSyntax, scope: Scope): Selection | undefined {
  const call = builtInCall(syntax, scope);
  if (!call) return undefined;
  const name = conventionalName(call);
  if (name === 'fn:exactly-one') return exactlyOne(call.path());
  return call.signature.name === 'trace' ? traceSelection(call) : undefined;
}
