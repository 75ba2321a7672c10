import type { StringEntry } from '../documents/strings';
import type { Problem } from './problems';

/** The one problem of a string that its value does not show. */
export function duplicateKey({ duplicateOf }: Pick<StringEntry, 'duplicateOf'>): Problem[] {
  if (duplicateOf === undefined) return [];
  return [
    { from: 0, to: 0, severity: 'warning', id: 'duplicate-key', message: `The key "${duplicateOf}" is used twice.` },
  ];
}
