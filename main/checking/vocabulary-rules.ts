import type { Problem } from '../../shared/checking/problems';
import type { Range } from '../../shared/markup/text';
import { type UnknownName, unknownNames } from '../../shared/vocabulary/lookup';
import type { Vocabulary } from '../../shared/vocabulary/vocabulary';
import { replaceFix } from './fixes';
import { nameRangeOf } from './markup-tokens';
import type { NestedElement } from './nesting';
import { closestName } from './spelling';

/** Warnings for what the vocabulary does not know in an element's start tag. */
export function vocabularyProblems(element: NestedElement, vocabulary: Vocabulary): Problem[] {
  const { from, close, attributes } = element.start;
  // In a broken tag it is not clear what is an attribute, and the error says enough.
  const isBroken = close === '' || attributes.some(({ quoting }) => quoting === 'open');
  return unknownNames(vocabulary, element)
    .filter(({ kind }) => kind === 'tag' || !isBroken)
    .map((unknown) => {
      const { ranges, message } = locate(element, unknown);
      const closest = closestName(unknown.name, unknown.known);
      const fixes = closest && closest !== unknown.name ? [replaceFix(`Change to ${closest}`, ranges, closest)] : [];
      if (unknown.kind === 'tag' && !element.end && close === '>') {
        fixes.push(replaceFix('Write it as text', [{ from, to: from + 1 }], '&lt;'));
      }
      return { ...ranges[0], severity: 'warning', id: `unknown-${unknown.kind}`, message, fixes };
    });
}

function locate(element: NestedElement, unknown: UnknownName): { ranges: Range[]; message: string } {
  const { start, end } = element;
  const { kind, name, attributeIndex = 0 } = unknown;
  if (kind === 'tag') {
    return { ranges: (end ? [start, end] : [start]).map(nameRangeOf), message: `<${name}> is not a known tag here.` };
  }
  const attribute = start.attributes[attributeIndex];
  if (kind === 'attribute') {
    const range = { from: attribute.from, to: attribute.from + name.length };
    return { ranges: [range], message: `${name} is not a known attribute of <${element.name}>.` };
  }
  const from = attribute.valueFrom + Math.max(0, attribute.value?.indexOf(name) ?? 0);
  return {
    ranges: [{ from, to: from + name.length }],
    message: `"${name}" is not a known value of ${attribute.name}.`,
  };
}
