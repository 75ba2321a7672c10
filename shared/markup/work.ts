/**
 * Work whose cost grows with a text. It stops after each slice and gives the share that is done, from 0 to 1, so that a
 * window can answer in between. For a text of one slice it never stops.
 */
export type Work<Result> = Generator<number, Result, undefined>;

/** This many characters are scanned, searched or copied in a few milliseconds. */
export const SLICE_LENGTH = 65_536;
