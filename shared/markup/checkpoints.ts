import { type ScanState, START_STATE } from './scanner';

/**
 * A saved scanner state, in an immutable list that runs backwards. The versions of a document share the list, and
 * the `jump` links make a search logarithmic, so an edit neither copies nor walks it.
 */
export interface Checkpoint {
  readonly state: ScanState;
  /** The state depends on the text before this offset only. It never decreases along the list. */
  readonly reach: number;
  readonly index: number;
  readonly previous?: Checkpoint;
  readonly jump?: Checkpoint;
}

export const FIRST_CHECKPOINT: Checkpoint = { state: START_STATE, reach: 0, index: 0 };

export function appendCheckpoint(last: Checkpoint, state: ScanState, reach: number): Checkpoint {
  // Two jumps of equal length merge into one, as in a skew binary number.
  const near = last.jump;
  const far = near?.jump;
  const jump = near && far && last.index - near.index === near.index - far.index ? far : last;
  return { state, reach: Math.max(reach, last.reach), index: last.index + 1, previous: last, jump };
}

/** The latest checkpoint that passes a test which holds up to some point in the list, or else the first. */
export function latestCheckpoint(last: Checkpoint, passes: (checkpoint: Checkpoint) => boolean): Checkpoint {
  let checkpoint = last;
  while (checkpoint.previous && !passes(checkpoint)) {
    checkpoint = checkpoint.jump && !passes(checkpoint.jump) ? checkpoint.jump : checkpoint.previous;
  }
  return checkpoint;
}
