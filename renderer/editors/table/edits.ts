import type { StringEdit } from '../../../shared/documents/strings';

export interface Stored {
  readonly key: string;
  readonly value: string;
}

/** A string as the file has it and as it should be. Either side may be absent. */
export interface Difference {
  readonly before: Stored | undefined;
  readonly after: Stored | undefined;
}

/** The edits that make the differences, in an order in which no key is ever there twice. */
export function editsBetween(differences: readonly Difference[]): StringEdit[] {
  const deletions: StringEdit[] = [];
  const values: StringEdit[] = [];
  const additions: StringEdit[] = [];
  const newKeys = new Map<string, string>();
  for (const { before, after } of differences) {
    if (before && after) {
      if (before.key !== after.key) newKeys.set(before.key, after.key);
      if (before.value !== after.value) values.push({ kind: 'set', key: after.key, value: after.value });
    } else if (before) deletions.push({ kind: 'delete', key: before.key });
    else if (after) additions.push({ kind: 'add', key: after.key, value: after.value });
  }
  return [...deletions, ...renames(newKeys), ...values, ...additions];
}

/** A rename waits until its new key is free. Where keys go round in a ring, one of them steps aside first. */
function renames(waiting: Map<string, string>): StringEdit[] {
  const edits: StringEdit[] = [];
  while (waiting.size > 0) {
    const all = [...waiting];
    const ready = all.find(([, newKey]) => !waiting.has(newKey));
    const [key, newKey] = ready ?? all[0];
    const step = ready ? newKey : `renaming_${Date.now()}_${edits.length}`;
    edits.push({ kind: 'rename', key, newKey: step });
    waiting.delete(key);
    if (!ready) waiting.set(step, newKey);
  }
  return edits;
}
