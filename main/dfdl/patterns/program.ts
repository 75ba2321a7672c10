import { Membership } from './membership';
import type { Repeat, Term } from './reader';

export enum Operation {
  Accept,
  /** Consumes from `least` to `most` characters of `set`. */
  Run,
  Start,
  End,
  /** Tries `other`, and then `next`. */
  Fork,
  /** Sets a loop's count to zero. */
  Enter,
  /** Chooses between one more round, at `other`, and `next`. */
  Loop,
  /** Counts a round and notes where it starts. */
  Round,
  /** Refuses an optional round that consumed nothing. */
  Progress,
  /** Notes the position. */
  Mark,
  /** Makes the text from the noted position to here a group's text. */
  Capture,
  Reference,
  /** Matches `other` once, and goes on from where it ended. */
  Atomic,
  /** Matches `other` once, and goes on from where it started. */
  Look,
}

/** All instructions have one shape, which keeps the matcher's loop fast. */
export class Instruction {
  other = 0;
  register = 0;
  least = 1;
  most = 1;
  lazy = false;
  negated = false;
  ignoresCase = false;
  set: Membership | undefined = undefined;

  constructor(
    readonly operation: Operation,
    readonly next: number,
    readonly backwards: boolean,
  ) {}
}

/** A loop has its count and the start of its round. A group has its noted position, and its text's start and end. */
const REGISTERS_EACH = 3;
const ACCEPT = 0;

/** A pattern as instructions for the counting matcher. */
export class Program {
  readonly instructions = [new Instruction(Operation.Accept, ACCEPT, false)];
  readonly entry: number;
  registerCount = 0;
  private readonly registers = new Map<Repeat | number, number>();
  private readonly sets = new Map<string, Membership>();
  private backwards = false;

  constructor(root: Term) {
    this.entry = this.before(root, ACCEPT);
  }

  private add(operation: Operation, next: number, fields: Partial<Instruction> = {}): number {
    return this.instructions.push(Object.assign(new Instruction(operation, next, this.backwards), fields)) - 1;
  }

  private registerOf(owner: Repeat | number): number {
    const register = this.registers.get(owner) ?? this.registerCount;
    this.registerCount = this.registers.set(owner, register).size * REGISTERS_EACH;
    return register;
  }

  private setOf(source: string): Membership {
    const set = this.sets.get(source) ?? new Membership(source);
    this.sets.set(source, set);
    return set;
  }

  private before(term: Term, next: number): number {
    switch (term.kind) {
      case 'set':
        return this.add(Operation.Run, next, { set: this.setOf(term.source) });
      case 'start':
        return this.add(Operation.Start, next);
      case 'end':
        return this.add(Operation.End, next);
      case 'sequence':
        return (this.backwards ? term.terms : [...term.terms].reverse()).reduce(
          (rest, part) => this.before(part, rest),
          next,
        );
      case 'alternatives':
        return term.terms
          .map((part) => this.before(part, next))
          .reduceRight((rest, other) => this.add(Operation.Fork, rest, { other }));
      case 'repeat':
        return this.repeated(term, next);
      case 'group': {
        const register = this.registerOf(term.number);
        const body = this.before(term.body, this.add(Operation.Capture, next, { register }));
        return this.add(Operation.Mark, body, { register });
      }
      case 'reference':
        return this.add(Operation.Reference, next, {
          register: this.registerOf(term.number),
          ignoresCase: term.ignoresCase,
        });
      case 'atomic':
        if (this.backwards) return this.before(term.body, next);
        return this.add(Operation.Atomic, next, { other: this.before(term.body, ACCEPT) });
      case 'ahead':
      case 'behind': {
        const outer = this.backwards;
        this.backwards = term.kind === 'behind';
        const other = this.before(term.body, ACCEPT);
        this.backwards = outer;
        return this.add(Operation.Look, next, { other, negated: term.negated });
      }
    }
  }

  private repeated(term: Repeat, next: number): number {
    const { body, least, most, lazy } = term;
    if (body.kind === 'set' && !lazy)
      return this.add(Operation.Run, next, { set: this.setOf(body.source), least, most });
    const fields = { register: this.registerOf(term), least, most, lazy };
    const loop = this.add(Operation.Loop, next, fields);
    const round = this.before(body, this.add(Operation.Progress, loop, fields));
    this.instructions[loop].other = this.add(Operation.Round, round, fields);
    return this.add(Operation.Enter, loop, fields);
  }
}
