/** The known name that a slip of the finger most likely turned into this one. */
export function closestName(name: string, known: readonly string[]): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(2, Math.floor(wanted.length / 3));
  for (const candidate of known) {
    const distance = editDistance(wanted, candidate.toLowerCase(), limit);
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours. Counting stops just above the limit. */
function editDistance(a: string, b: string, limit: number, inA = 0, inB = 0): number {
  if (Math.abs(a.length - inA - (b.length - inB)) > limit) return limit + 1;
  let [i, j] = [inA, inB];
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i === a.length || j === b.length) return a.length - i + (b.length - j);
  if (limit === 0) return 1;
  const after = (fromA: number, fromB: number): number => editDistance(a, b, limit - 1, i + fromA, j + fromB);
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : limit);
}
