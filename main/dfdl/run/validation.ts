import { logicalValue } from '../plan/expressions';
import { type ElementTerm, perTerm } from '../plan/term';
import { facetChecker } from '../validation/facets';
import { valuesEqual } from '../values/compare';
import type { Value } from '../values/types';

/** Says why a value is not valid for an element, if it is not. Made on first use, as most runs do not validate. */
export const valueCheckOf = perTerm(
  ({ simpleType, declaration }: ElementTerm): ((value: Value) => string | undefined) => {
    if (!simpleType) return () => undefined;
    const checkFacets = facetChecker(simpleType) ?? ((): undefined => undefined);
    const fixedText = declaration.attributes.get('fixed');
    if (fixedText === undefined) return checkFacets;
    const fixed = logicalValue(fixedText, simpleType.primitive, declaration);
    return (value) =>
      valuesEqual(simpleType.primitive, value, fixed) ? checkFacets(value) : `The value must be "${fixedText}".`;
  },
);
