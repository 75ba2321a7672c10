import { diffArrays } from 'diff';

/** A line of each text. One is absent where the other text has a line too many. */
export interface Pair {
  readonly left: string | undefined;
  readonly right: string | undefined;
}

/** Two long texts with little in common would take the window's time. They are then paired line by line. */
const TIME_LIMIT_MS = 150;

/** Lines up two texts so that the lines which they share stand beside each other. */
export function sideBySide(left: string, right: string): Pair[] {
  const [leftLines, rightLines] = [left, right].map((text) => text.split('\n'));
  if (leftLines.at(-1) === '' && rightLines.at(-1) === '') for (const lines of [leftLines, rightLines]) lines.pop();
  const parts = diffArrays(leftLines, rightLines, { timeout: TIME_LIMIT_MS });
  if (!parts) return zip(leftLines, rightLines);
  return parts.flatMap(({ added, removed, value }, index) => {
    if (removed) return zip(value, parts[index + 1]?.added ? parts[index + 1].value : []);
    if (added) return parts[index - 1]?.removed ? [] : zip([], value);
    return zip(value, value);
  });
}

function zip(left: readonly string[], right: readonly string[]): Pair[] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) => ({ left: left[at], right: right[at] }));
}
