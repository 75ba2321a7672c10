import { type CharacterClass, classesOf } from './alphabet';
import { PathGraph, type State } from './path-graph';
import type { Term } from './reader';

/** A backtracking engine takes linear time if no text leads to one state along more paths than this. */
const MAX_PATHS = 32;
/** The proof is given up after this much work, which is some milliseconds. */
const MAX_EFFORT = 200_000;

/** A number of paths for each of some states. */
type Paths = Map<State, number>;

/** Follows every text through a graph, a class of characters at a time, until no new situation arises. */
class PathCounter {
  private readonly closures = new Map<State, Paths | undefined>();
  private readonly numbers = new Map<State, number>();

  constructor(private readonly entry: State) {}

  hasFewPaths(classes: readonly CharacterClass[], maxEffort: number): boolean {
    const situations = new Map<string, Paths>([['', new Map([[this.entry, 1]])]]);
    let effort = 0;
    // A map's iterator also visits what is added on the way.
    for (const arrived of situations.values()) {
      const waiting = this.spread(arrived);
      if (!waiting) return false;
      effort += waiting.size * classes.length;
      if (effort > maxEffort) return false;
      for (const members of classes) {
        const next: Paths = new Map();
        waiting.forEach((count, { set, next: targets }) => {
          if (set !== undefined && members[set])
            next.set(targets[0], targets[0].succeeds ? 1 : count + (next.get(targets[0]) ?? 0));
        });
        if (next.size > 0) situations.set(this.keyOf(next), next);
      }
    }
    return true;
  }

  private keyOf(paths: Paths): string {
    const codes: number[] = [];
    paths.forEach((count, state) => {
      if (!this.numbers.has(state)) this.numbers.set(state, this.numbers.size);
      codes.push(count * 2 ** 16 + (this.numbers.get(state) as number));
    });
    return codes.sort().join();
  }

  /** Where paths get to without consuming anything, or nothing if they are too many. */
  private spread(from: Iterable<[State, number]>): Paths | undefined {
    const reached: Paths = new Map();
    for (const [state, count] of from) {
      const closure = this.closureOf(state);
      if (!closure) return undefined;
      closure.forEach((ways, target) => void reached.set(target, (reached.get(target) ?? 0) + count * ways));
    }
    return Math.max(...reached.values()) > MAX_PATHS ? undefined : reached;
  }

  private closureOf(state: State): Paths | undefined {
    if (!this.closures.has(state)) {
      // A loop that consumes nothing comes back to this entry, and has paths without number.
      this.closures.set(state, undefined);
      const stays = state.set !== undefined || state.next.length === 0;
      this.closures.set(state, stays ? new Map([[state, 1]]) : this.spread(state.next.map((next) => [next, 1])));
    }
    return this.closures.get(state);
  }
}

/** Whether a backtracking engine is sure to take time in proportion to the text. False means only "not proved". */
export function takesLinearTime(root: Term): boolean {
  const { entry, sources, isComplete } = new PathGraph(root);
  if (!isComplete) return false;
  const counter = new PathCounter(entry);
  // Most patterns pass even if every set is taken to have every character, which saves looking into the sets.
  return (
    counter.hasFewPaths([sources.map(() => true)], MAX_EFFORT / 200) ||
    counter.hasFewPaths(classesOf(sources), MAX_EFFORT)
  );
}
