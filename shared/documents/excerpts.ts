import type { TextChange } from '../markup/text';

/** What two long texts have in the places where they differ. */
export interface Excerpts {
  readonly before: string;
  readonly after: string;
  /** Some differences are left out, or cut short. */
  readonly isPartial: boolean;
}

/** So much is shown on each side of a difference: whole lines, unless they are too long. */
const CONTEXT_LINES = 2;
const CONTEXT_LENGTH = 300;

/** More than anyone reads, and little enough to be compared by characters in the window. */
const LONGEST_PASSAGE = 10_000;
const MOST_PASSAGES = 200;
const LONGEST_EXCERPTS = 100_000;

/** A difference, by its offsets in the earlier text and how much longer the later one is at each end. */
interface Passage {
  readonly from: number;
  readonly to: number;
  readonly shiftBefore: number;
  readonly shiftAfter: number;
}

/**
 * Each passage has a heading with its line in the later text.
 * @param lines the changed lines, or nothing if they were too many to tell
 */
export function excerptsOf(before: string, after: string, lines: readonly TextChange[] | undefined): Excerpts {
  const passages = passagesOf(before, after, lines ?? [{ from: 0, to: before.length, insert: after }]);
  const sides: [string[], string[]] = [[], []];
  let [line, counted, length, isPartial] = [1, 0, 0, false];
  for (const { from, to, shiftBefore, shiftAfter } of passages) {
    if (sides[0].length === MOST_PASSAGES || length > LONGEST_EXCERPTS) {
      isPartial = true;
      break;
    }
    for (; counted < from + shiftBefore; counted++) if (after[counted] === '\n') line++;
    [before.slice(from, to), after.slice(from + shiftBefore, to + shiftAfter)].forEach((passage, side) => {
      isPartial ||= passage.length > LONGEST_PASSAGE;
      const shown = passage.length > LONGEST_PASSAGE ? `${passage.slice(0, LONGEST_PASSAGE)}…` : passage;
      sides[side].push(`── Line ${line.toLocaleString('en')} ──\n${shown}`);
      length += shown.length;
    });
  }
  return { before: sides[0].join('\n\n'), after: sides[1].join('\n\n'), isPartial };
}

function passagesOf(before: string, after: string, changes: readonly TextChange[]): Passage[] {
  const passages: Passage[] = [];
  let shift = 0;
  for (const change of changes) {
    const shiftAfter = shift + change.insert.length - (change.to - change.from);
    // Changed lines may be long, and differ in one character.
    let { from, to } = change;
    while (from < to && from + shift < to + shiftAfter && before[from] === after[from + shift]) from++;
    while (from < to && from + shift < to + shiftAfter && before[to - 1] === after[to + shiftAfter - 1]) to--;
    if (from === to && shift === shiftAfter) continue;
    const [start, end] = withContext(before, from, to);
    const begun = start <= (passages.at(-1)?.to ?? -1) ? passages.pop() : undefined;
    passages.push({ from: begun?.from ?? start, to: end, shiftBefore: begun?.shiftBefore ?? shift, shiftAfter });
    shift = shiftAfter;
  }
  return passages;
}

function withContext(text: string, from: number, to: number): [number, number] {
  const ahead = text.slice(to, to + CONTEXT_LENGTH).split('\n', CONTEXT_LINES + 1);
  const behind = text
    .slice(Math.max(0, from - CONTEXT_LENGTH), from)
    .split('\n')
    .slice(-CONTEXT_LINES - 1);
  return [from - behind.join('\n').length, to + ahead.join('\n').length];
}
