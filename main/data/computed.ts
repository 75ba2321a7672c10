import { layerOf } from '../dfdl/plan/layer';
import { type ElementTerm, elementsIn, perTerm, type Term } from '../dfdl/plan/term';

/** Whether the schema works out an element's value: by an expression, or by a layer that writes its checksum there. */
export const isComputed = perTerm((element: ElementTerm): boolean =>
  element.calculated ? !standsForHiddenData(element) : hasOutputCalculation(element) || isWrittenByLayer(element),
);

function hasOutputCalculation({ properties }: ElementTerm): boolean {
  return properties.findLocal('outputValueCalc') !== undefined;
}

/**
 * Schemas often hide a representation, such as the four bytes of an address, and calculate it and a readable element
 * from each other. That element is the user's to edit, and must never be overwritten.
 */
function standsForHiddenData({ referenced, parent }: ElementTerm): boolean {
  const isWritten = (hidden: ElementTerm): boolean =>
    hasOutputCalculation(hidden) || hidden.childElements.some(isWritten);
  return referenced && (parent?.childElements ?? []).some((each) => each.hidden && isWritten(each));
}

/** DFDL has no word for this. A layer's own field has a type from the layer's namespace, or the name of its variable. */
function isWrittenByLayer(element: ElementTerm): boolean {
  const { parent, primitive, declaration, compilation, name } = element;
  if (!primitive || !parent?.group) return false;
  const type = declaration.attributes.get('type');
  const typeNamespace = type && compilation.schemas.resolveQName(type, declaration).namespace;
  return layersAround(element, parent.group).some(
    (namespace) => namespace === typeNamespace || compilation.variables.named(namespace, name) !== undefined,
  );
}

/** The namespaces of the layers between a term and an element in it. */
function layersAround(element: ElementTerm, term: Term): string[] {
  if (term.kind === 'element') return [];
  const layer = term.kind === 'sequence' ? layerOf(term) : undefined;
  const own = layer && elementsIn(term).includes(element) ? [layer.definition.namespace] : [];
  return [...own, ...term.children.flatMap((child) => layersAround(element, child))];
}
