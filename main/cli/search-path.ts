import { delimiter } from 'node:path';
import type { SearchFlags } from './flags';

export function searchPathOf(flags: Pick<SearchFlags, 'path'>): string[] {
  return [...flags.path, ...(process.env.DAFFODIL_CLASSPATH ?? '').split(delimiter).filter(Boolean)];
}
