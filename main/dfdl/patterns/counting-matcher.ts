import type { Membership } from './membership';
import { type Instruction, Operation, type Program } from './program';

export const NO_MATCH = -1;
export const GAVE_UP = -2;

/** About half a second. */
const BASE_STEPS = 30_000_000;
const STEPS_PER_CHARACTER = 50;
/** 192 MB, which holds a few choices for each of several million characters. */
const MAX_STACK_LENGTH = 3 * 2 ** 24;
const FIRST_STACK_LENGTH = 3 * 2 ** 8;
const UNSET = -1;

/**
 * A backtracking matcher that counts its steps and keeps its stack on the heap.
 *
 * A stack entry is three numbers. A choice is an instruction, the position to resume at, and the position as far as
 * which a run may give characters back. An undo is the complement of a register's index, and its old value.
 */
export class CountingMatcher {
  /** Whether the last match looked at the end of the text. */
  hitEnd = false;
  private readonly registers: Int32Array;
  private stack = new Int32Array(FIRST_STACK_LENGTH);
  private top = 0;
  private stepsLeft = 0;
  private text = '';
  private start = 0;

  constructor(private readonly program: Program) {
    this.registers = new Int32Array(program.registerCount);
  }

  /** Where a match from `start` ends, or `NO_MATCH`, or `GAVE_UP`. */
  match(text: string, start: number): number {
    this.text = text;
    this.start = start;
    this.top = 0;
    this.hitEnd = false;
    this.stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * (text.length - start);
    this.registers.fill(UNSET);
    const end = this.run(this.program.entry, start);
    this.text = '';
    if (this.stack.length > FIRST_STACK_LENGTH) this.stack = new Int32Array(FIRST_STACK_LENGTH);
    return this.stepsLeft < 0 ? GAVE_UP : end;
  }

  private run(entry: number, from: number): number {
    const { instructions } = this.program;
    const { registers } = this;
    const base = this.top;
    let at = entry;
    let position = from;
    while (--this.stepsLeft >= 0) {
      const instruction = instructions[at];
      const { register } = instruction;
      at = instruction.next;
      switch (instruction.operation) {
        case Operation.Accept:
          this.dropChoices(base);
          return position;
        case Operation.Run:
          position = this.consume(instruction, position);
          break;
        case Operation.Start:
          if (position !== this.start) position = NO_MATCH;
          break;
        case Operation.End:
          if (position === this.text.length) this.hitEnd = true;
          else position = NO_MATCH;
          break;
        case Operation.Fork:
          this.push(at, position, position);
          at = instruction.other;
          break;
        case Operation.Enter:
          this.assign(register, 0);
          break;
        case Operation.Loop:
          at = this.chooseRound(instruction, position);
          break;
        case Operation.Round:
          this.assign(register, registers[register] + 1);
          this.assign(register + 1, position);
          break;
        case Operation.Progress:
          if (position === registers[register + 1] && registers[register] > instruction.least) position = NO_MATCH;
          break;
        case Operation.Mark:
          this.assign(register, position);
          break;
        case Operation.Capture:
          this.assign(register + 1, Math.min(registers[register], position));
          this.assign(register + 2, Math.max(registers[register], position));
          break;
        case Operation.Reference:
          position = this.consumeAgain(instruction, position);
          break;
        case Operation.Atomic:
          position = this.run(instruction.other, position);
          break;
        case Operation.Look:
          if ((this.run(instruction.other, position) === NO_MATCH) !== instruction.negated) position = NO_MATCH;
          break;
      }
      while (position === NO_MATCH) {
        if (this.top === base) return NO_MATCH;
        this.top -= 3;
        const { stack, top } = this;
        at = stack[top];
        if (at < 0) registers[~at] = stack[top + 1];
        else {
          position = stack[top + 1];
          if (position !== stack[top + 2]) this.offerShorter(at, position, stack[top + 2]);
        }
      }
    }
    return NO_MATCH;
  }

  private chooseRound({ register, least, most, lazy, other, next }: Instruction, position: number): number {
    const count = this.registers[register];
    if (count < least) return other;
    if (count >= most) return next;
    this.push(lazy ? other : next, position, position);
    return lazy ? next : other;
  }

  private consume({ set, least, most, backwards, next }: Instruction, from: number): number {
    const limit = backwards ? this.start : this.text.length;
    let position = from;
    let shortest = from;
    let count = 0;
    for (; count < most && position !== limit; count++) {
      const code = backwards ? this.codeBefore(position) : (this.text.codePointAt(position) as number);
      if (!(set as Membership).has(code)) break;
      position += (backwards ? -1 : 1) * (code > 0xffff ? 2 : 1);
      if (count < least) shortest = position;
    }
    this.stepsLeft -= count;
    if (count < most && position === limit && !backwards) this.hitEnd = true;
    if (count < least) return NO_MATCH;
    if (position !== shortest) this.offerShorter(next, position, shortest);
    return position;
  }

  /** Leaves the choice of ending a run one character nearer to its shortest end. */
  private offerShorter(next: number, position: number, shortest: number): void {
    const code = position > shortest ? this.codeBefore(position) : (this.text.codePointAt(position) as number);
    this.push(next, position + Math.sign(shortest - position) * (code > 0xffff ? 2 : 1), shortest);
  }

  private codeBefore(position: number): number {
    const pair = position - 2 >= this.start ? (this.text.codePointAt(position - 2) as number) : 0;
    return pair > 0xffff ? pair : this.text.charCodeAt(position - 1);
  }

  /** As in Java, a reference to a group that has not matched fails. */
  private consumeAgain({ register, backwards, ignoresCase }: Instruction, position: number): number {
    const { text, registers } = this;
    if (registers[register + 1] === UNSET) return NO_MATCH;
    const wanted = text.slice(registers[register + 1], registers[register + 2]);
    const from = backwards ? position - wanted.length : position;
    const to = from + wanted.length;
    this.stepsLeft -= wanted.length;
    if (to > text.length) this.hitEnd = true;
    if (from < this.start || to > text.length) return NO_MATCH;
    const found = text.slice(from, to);
    if (found !== wanted && !(ignoresCase && found.toLowerCase() === wanted.toLowerCase())) return NO_MATCH;
    return backwards ? from : to;
  }

  /** What matched once is not tried another way, but its captures must still be undone on the way back. */
  private dropChoices(base: number): void {
    const { stack, top } = this;
    this.top = base;
    for (let at = base; at < top; at += 3) if (stack[at] < 0) this.push(stack[at], stack[at + 1], 0);
  }

  private assign(register: number, value: number): void {
    this.push(~register, this.registers[register], 0);
    this.registers[register] = value;
  }

  private push(first: number, second: number, third: number): void {
    if (this.top === this.stack.length && !this.grow()) return;
    const { stack, top } = this;
    stack[top] = first;
    stack[top + 1] = second;
    stack[top + 2] = third;
    this.top = top + 3;
  }

  private grow(): boolean {
    if (this.stack.length >= MAX_STACK_LENGTH) {
      this.stepsLeft = -1;
      return false;
    }
    const larger = new Int32Array(this.stack.length * 2);
    larger.set(this.stack);
    this.stack = larger;
    return true;
  }
}
