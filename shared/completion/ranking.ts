import type { PivotItem } from './pivot-item';

/** How a label matches what was typed, best first. */
const EXACT = 0;
const PREFIX = 1;
const PREFIX_OF_LOCAL_NAME = 2;
const SUBSTRING = 3;

function matchOf({ label, typed }: PivotItem): number | undefined {
  if (typed === '') return PREFIX;
  if (label === typed) return EXACT;
  const index = label.toLowerCase().indexOf(typed.toLowerCase());
  if (index < 0) return undefined;
  if (index === 0) return PREFIX;
  return label.toLowerCase().includes(`:${typed.toLowerCase()}`) ? PREFIX_OF_LOCAL_NAME : SUBSTRING;
}

/** Prefix matches, then substring matches, each in the order given. The rest are dropped. */
export function rank(items: readonly PivotItem[]): PivotItem[] {
  const groups: PivotItem[][] = Array.from({ length: 2 * (SUBSTRING + 1) }, () => []);
  for (const item of items) {
    const match = matchOf(item);
    if (match !== undefined) groups[2 * match + (item.last ? 1 : 0)].push(item);
  }
  return ([] as PivotItem[]).concat(...groups);
}
