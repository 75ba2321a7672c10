import type { Cursor } from './cursor';

type Count = readonly [least: number, most: number];

const UNBOUNDED = Number.POSITIVE_INFINITY;
const COUNTS: Readonly<Record<string, Count>> = { '*': [0, UNBOUNDED], '+': [1, UNBOUNDED], '?': [0, 1] };
/** As in Java. */
const MAX_COUNT = 2 ** 31 - 1;

function readBraces(cursor: Cursor): Count {
  const written = cursor.read(/\{[^}]*\}/y)?.[0] ?? '';
  const count = cursor.flags.includes('x') ? written.replace(/\s/g, '') : written;
  const [, least, most] =
    /^\{(\d+)(?:,(\d*))?\}$/.exec(count) ?? cursor.fail("a '{' must begin a count such as {2}, {2,} or {2,5}");
  if (most && Number(most) < Number(least)) cursor.fail(`the count ${count} runs from high to low`);
  if (Number(most || least) > MAX_COUNT) cursor.fail(`the count ${count} is above ${MAX_COUNT}`);
  return [Number(least), most === '' ? UNBOUNDED : Number(most ?? least)];
}

/** How often what was just read may occur, if the pattern says so here. */
export function readCount(cursor: Cursor): Count | undefined {
  return cursor.peek() === '{' ? readBraces(cursor) : COUNTS[cursor.read(/[*+?]/y)?.[0] ?? ''];
}
