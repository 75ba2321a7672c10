import type { Problem } from '../../shared/checking/problems';
import type { FilledCheck, Filling, Fillings, MarkupCheck, Recomputed } from '../../shared/data/data-file';
import { countBelow } from '../../shared/data/infoset-map';
import type { Range, TextChange } from '../../shared/markup/text';

/** Decides which computed values go into the markup, and gives the check's offsets as they will be afterwards. */
export function fillIn({ recomputed, ...check }: MarkupCheck, { typedInto, isWanted }: Filling): FilledCheck {
  const typed = new Set(typedInto);
  const isDisputed = ({ start }: Recomputed): boolean => typed.has(start + 1);
  const disputed = recomputed.filter(isDisputed);
  const changes = isWanted ? recomputed.filter((each) => !isDisputed(each)).sort((a, b) => a.from - b.from) : [];
  const shift = shiftBy(changes);
  const moved = <Each extends Range>(each: Each): Each => ({ ...each, from: shift(each.from), to: shift(each.to) });
  const { map } = check;
  return {
    ...check,
    map: map && changes.length > 0 ? { ...map, from: map.from.map(shift), to: map.to.map(shift) } : map,
    problems: [...check.problems, ...disputed.map(disputeOf)].map((problem) => ({
      ...moved(problem),
      fixes: problem.fixes?.map((fix) => ({ ...fix, changes: fix.changes.map(moved) })),
    })),
    fillings: packed(changes),
    typedInto: disputed.map(({ start }) => shift(start + 1)),
  };
}

/** Where an offset is after some changes that are in order. */
function shiftBy(changes: readonly TextChange[]): (offset: number) => number {
  const ends = changes.map(({ to }) => to);
  const growth = [0];
  for (const { from, to, insert } of changes) growth.push(growth[growth.length - 1] + insert.length - (to - from));
  return (offset) => offset + growth[countBelow(ends, offset + 1)];
}

function packed(changes: readonly TextChange[]): Fillings {
  let textEnd = 0;
  return {
    from: Uint32Array.from(changes, ({ from }) => from),
    to: Uint32Array.from(changes, ({ to }) => to),
    text: changes.map(({ insert }) => insert).join(''),
    textEnd: Uint32Array.from(changes, ({ insert }) => {
      textEnd += insert.length;
      return textEnd;
    }),
  };
}

function disputeOf({ from, to, insert, name, value }: Recomputed): Problem {
  return {
    from,
    to,
    severity: 'error',
    id: 'computed-field',
    message: `The schema works out ${name} by itself, and makes it ${JSON.stringify(value)}.`,
    fixes: [{ title: 'Use the computed value', changes: [{ from, to, insert }] }],
  };
}
