import { type Compilation, perTerm } from '../plan/term';

export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';

/** A prefix for each namespace in the infoset: the schema's own where it has one that is free. */
export const prefixesOf = perTerm(({ elements, schemas }: Compilation): ReadonlyMap<string, string> => {
  const prefixes = new Map<string, string>();
  const taken = new Set(['', 'xsi']);
  for (const { namespace, declaration, hidden, detached } of elements) {
    if (namespace === '' || hidden || detached || prefixes.has(namespace)) continue;
    const bindings = [...declaration.bindings, ...schemas.documents[0].root.bindings];
    let prefix = bindings.find(([candidate, bound]) => bound === namespace && !taken.has(candidate))?.[0] ?? '';
    for (let number = 1; taken.has(prefix); number++) prefix = `ns${number}`;
    taken.add(prefix);
    prefixes.set(namespace, prefix);
  }
  if (elements.some(({ nillable }) => nillable)) prefixes.set(XSI_NAMESPACE, 'xsi');
  return prefixes;
});
