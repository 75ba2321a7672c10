import { compileExpression } from '../expression/compile';
import { ExpressionError, type StaticContext } from '../expression/host';
import { ProcessingError, shortened } from '../run/errors';
import { schemaError } from '../schema/errors';
import type { Property } from '../schema/properties';
import type { XmlNode } from '../schema/xml';
import { parseLexical } from '../values/lexical';
import { Invalid, type PrimitiveType, type Value } from '../values/types';
import { Setting } from './setting';
import type { Compilation, ElementTerm, Term } from './term';

/** Which runs evaluate an expression. It may use only the variables that exist in them. */
export type Direction = 'both' | 'parseOnly' | 'unparseOnly';

export interface ExpressionSite {
  readonly compilation: Compilation;
  readonly element: ElementTerm | undefined;
  /** Where the expression is written. */
  readonly node: XmlNode;
  readonly direction: Direction;
}

export function siteOf(term: Term, node: XmlNode, direction: Direction = 'both'): ExpressionSite {
  return { compilation: term.compilation, element: term.kind === 'element' ? term : term.parent, node, direction };
}

export function staticContext({ compilation, element, node, direction }: ExpressionSite): StaticContext {
  const { schemas, variables, plugins, parses, unparses } = compilation;
  return {
    element,
    noteCount: (path, occurs) => compilation.counts.note(node, path, occurs),
    namespaceOf: (prefix) =>
      prefix === '' ? schemas.resolveQName('name', node).namespace || undefined : node.namespaceOf(prefix),
    variable: (namespace, name) => {
      const variable = variables.named(namespace, name);
      const isUsable =
        (variable?.direction !== 'parseOnly' || direction === 'parseOnly' || !unparses) &&
        (variable?.direction !== 'unparseOnly' || direction === 'unparseOnly' || !parses);
      if (isUsable) return variable;
      throw new ExpressionError('schema', `Variable ${name} is ${variable?.direction}, and this expression is not.`);
    },
    tunable: (name) => schemas.tunables.text(name),
    functions: plugins.flatMap((plugin) => plugin.functions ?? []),
    warn: (id, message) => schemas.warn(id, message, node),
    noteUse: (used, use) => {
      (used as ElementTerm)[use === 'step' ? 'referenced' : 'measured'] = true;
    },
  };
}

const MAX_SHOWN_CHARACTERS = 300;

function rethrow(error: unknown, text: string, node: XmlNode, isCompiling: boolean): never {
  if (!(error instanceof ExpressionError)) throw error;
  const shown = shortened(text.trim().replace(/\s+/g, ' '), MAX_SHOWN_CHARACTERS);
  const message = `${error.message} The expression is ${shown}`;
  const isFatal = error.kind === 'schema' && !(error.absentElement && node.name === 'discriminator');
  if (isCompiling || isFatal) schemaError('invalid-expression', message, node.location);
  throw new ProcessingError('expression-failed', message, node.location);
}

export function expressionSetting(site: ExpressionSite, text: string, type: PrimitiveType): Setting<Value> {
  try {
    const { constant, evaluate } = compileExpression(text, staticContext(site), type);
    if (constant !== undefined) return Setting.of(constant);
    return (isVariableReference(text) ? Setting.fromVariables : Setting.computed)((run) => {
      try {
        return evaluate(run.node, run);
      } catch (error) {
        return rethrow(error, text, site.node, false);
      }
    });
  } catch (error) {
    return rethrow(error, text, site.node, true);
  }
}

function isExpression(text: string): boolean {
  return /^\s*\{(?!\{)/.test(text);
}

function unescapeBrace(text: string): string {
  return text.startsWith('{{') ? text.slice(1) : text;
}

/** A value that is written either as an expression or in its type's lexical form. */
export function valueSetting(site: ExpressionSite, text: string, type: PrimitiveType): Setting<Value> {
  if (isExpression(text)) return expressionSetting(site, text, type);
  return Setting.of(logicalValue(unescapeBrace(text), type, site.node));
}

export function logicalValue(text: string, type: PrimitiveType, at: XmlNode): Value {
  const value = parseLexical(type, text);
  return value instanceof Invalid ? schemaError('invalid-value', value.reason, at.location) : value;
}

/** A constant or a variable means the same on every term, and they then share all that is derived from it. */
const sharedTexts = new WeakMap<Property, Setting<string>>();

function isVariableReference(text: string): boolean {
  return /^\s*\{\s*\$[\w:.-]+\s*\}\s*$/.test(text);
}

/** The text of a property, with its entities still unread. */
export function textSetting(term: Term, property: Property, direction: Direction = 'both'): Setting<string> {
  let setting = sharedTexts.get(property);
  if (setting) return setting;
  setting = property.isExpression
    ? (expressionSetting(siteOf(term, property.node, direction), property.value, 'string') as Setting<string>)
    : Setting.of(unescapeBrace(property.value));
  if (setting.isConstant || isVariableReference(property.value)) sharedTexts.set(property, setting);
  return setting;
}

/** A property read by a function, at compile time or whenever its expression gives a new result. */
export function propertySetting<T>(
  term: Term,
  name: string,
  read: (text: string) => T,
  direction?: Direction,
): Setting<T> {
  const property = term.properties.get(name);
  const origin = { location: property.node.location, property: name };
  return Setting.combine(origin, [textSetting(term, property, direction)], read);
}

/** A length or a count. */
export function countSetting(term: Term, name: string, direction: Direction): Setting<number> {
  const { isExpression, value, node } = term.properties.get(name);
  const count = isExpression
    ? expressionSetting(siteOf(term, node, direction), value, 'long')
    : Setting.of<Value>(term.properties.integer(name));
  const complaint = (wrong: number): string => `The ${name} is ${wrong}, but it cannot be negative.`;
  if (count.isConstant) {
    const constant = Number(count.constant);
    return constant < 0
      ? schemaError('negative-count', complaint(constant), node.location, name)
      : Setting.of(constant);
  }
  return Setting.computed((run) => {
    const result = Number(count.get(run));
    return result < 0 ? schemaError('negative-count', complaint(result), node.location, name) : result;
  });
}
