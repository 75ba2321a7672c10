import { DFDL } from './namespaces';

/** What a property can be written on. `format` is a named or default format, which serves all the others. */
export type Component = 'element' | 'simpleType' | 'sequence' | 'choice' | 'group' | 'escapeScheme' | 'format';

export type ValueKind =
  | 'enum'
  /** A whole number that is not negative. */
  | 'count'
  | 'integer'
  /** One DFDL string literal, which may hold entities such as `%SP;`. */
  | 'literal'
  /** DFDL string literals, separated by spaces. */
  | 'literals'
  | 'expression'
  | 'regex'
  | 'encoding'
  /** The QName of a definition. */
  | 'reference'
  | 'text';

export type DefinitionKind = 'element' | 'type' | 'group' | 'format' | 'escapeScheme' | 'variable';

export interface PropertyFacts {
  readonly name: string;
  readonly namespace: string;
  readonly kind: ValueKind;
  /** All the values of an enum; for another kind, keywords or common values. */
  readonly values: readonly string[];
  readonly allowsExpression: boolean;
  readonly components: readonly Component[];
  readonly description: string;
  /** What a reference names. */
  readonly refersTo?: DefinitionKind;
  /** For a name from a draft of DFDL: the property that took its place, and what became of its values. */
  readonly replacedBy?: { readonly name: string; readonly values?: Readonly<Record<string, string>> };
}

export type ValueFacts = Pick<PropertyFacts, 'kind'> &
  Partial<Pick<PropertyFacts, 'values' | 'allowsExpression' | 'refersTo' | 'replacedBy'>>;

export const TERMS: readonly Component[] = ['element', 'simpleType', 'sequence', 'choice', 'group', 'format'];
export const ELEMENTS_AND_TYPES: readonly Component[] = ['element', 'simpleType', 'format'];

export function oneOf(...values: string[]): ValueFacts {
  return { kind: 'enum', values };
}

export function ofKind(kind: ValueKind, ...values: string[]): ValueFacts {
  return { kind, values };
}

export function referenceTo(refersTo: DefinitionKind): ValueFacts {
  return { kind: 'reference', refersTo };
}

export function orExpression(value: ValueFacts): ValueFacts {
  return { ...value, allowsExpression: true };
}

export const YES_NO = oneOf('yes', 'no');
export const EXPRESSION = orExpression(ofKind('expression'));

/** Builds the facts of properties that apply to the same components. */
export function propertiesOf(
  components: readonly Component[],
  rows: Readonly<Record<string, readonly [value: ValueFacts, description: string]>>,
  namespace = DFDL,
): PropertyFacts[] {
  return Object.entries(rows).map(([name, [value, description]]) => ({
    name,
    namespace,
    components,
    description,
    values: [],
    allowsExpression: false,
    ...value,
  }));
}
