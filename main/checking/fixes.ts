import type { QuickFix } from '../../shared/checking/problems';
import type { Range } from '../../shared/markup/text';

export function insertFix(title: string, at: number, insert: string): QuickFix {
  return { title, changes: [{ from: at, to: at, insert }] };
}

export function replaceFix(title: string, ranges: readonly Range[], insert: string): QuickFix {
  return { title, changes: ranges.map(({ from, to }) => ({ from, to, insert })) };
}
