import type { ByteSink } from '../api';
import { Segment } from './segment';
import { CHUNK_BYTES } from './source';

const UNKNOWN = -1;

/** A segment in its place in the output. */
export class Piece extends Segment {
  next: Piece | undefined = undefined;
  /** Bits from the start of the output, once the length of every hole before it is known. */
  start = UNKNOWN;
  /** `start` modulo `period`, which is often known sooner. */
  phase = UNKNOWN;
  /** A multiple of 8. */
  period = 8;
  /** A hole that is still to be filled. */
  isOpen = false;
  /** A hole whose bytes are already set aside in the head. */
  isGap = false;
  /** An open hole's length, if that is known beforehand. */
  reserved = UNKNOWN;
  /** Content too large to hold, read when its turn comes. */
  chunks: Iterable<Uint8Array> | undefined = undefined;

  get finalLength(): number {
    return this.isOpen || this.chunks ? this.reserved : this.length;
  }

  assumeAligned(alignment: number): void {
    this.phase = 0;
    this.period = alignment;
  }
}

/** A place in the output: an absolute position, or an offset into a piece whose start was not known. */
export interface OutputMark {
  readonly piece: Piece | undefined;
  readonly offset: number;
}

/** What is known of a hole's length: the number of bits, or only whether it is whole bytes. */
export type HoleSize = number | 'bytes' | 'bits';

function resolve({ piece, offset }: OutputMark): number {
  return piece === undefined ? offset : piece.start === UNKNOWN ? UNKNOWN : piece.start + offset;
}

/** The bits between two marks, unless a hole of unknown length lies between them. */
export function distance(from: OutputMark, to: OutputMark): number | undefined {
  if (resolve(to) !== UNKNOWN) return resolve(to) - resolve(from);
  let bits = to.offset - from.offset;
  for (let piece = from.piece; piece !== to.piece; piece = piece.next) {
    if (piece === undefined || piece.finalLength === UNKNOWN) return undefined;
    bits += piece.finalLength;
  }
  return bits;
}

/**
 * The data being unparsed. What waits on a forward reference leaves a hole, and the pieces after a hole are held
 * until it is filled. Everything before the first hole is gathered in the head, from where it is flushed.
 */
export class Output {
  private readonly head = new Piece(false);
  /** Where writing goes. */
  current: Piece = this.head;
  /** How many holes have been left. While it and `written` stay the same, nothing has been output. */
  holes = 0;
  private writtenElsewhere = 0;
  /** In order. The first `closedGaps` are closed, and the next one is not. */
  private gaps: Piece[] = [];
  private closedGaps = 0;
  private readonly scratch = Buffer.allocUnsafe(64);

  constructor(private readonly sink?: ByteSink) {
    this.head.start = 0;
    this.head.phase = 0;
  }

  /** A running count of the bits written in order, holes apart. */
  get written(): number {
    return this.writtenElsewhere + this.current.length;
  }

  get isComplete(): boolean {
    return this.head.next === undefined && this.closedGaps === this.gaps.length;
  }

  get bitLength(): number {
    return this.head.start + this.head.length;
  }

  /** The current position modulo `alignment`, if that is known. */
  excess(alignment: number): number | undefined {
    const { start, phase, period, length } = this.current;
    if (start !== UNKNOWN) return (start + length) % alignment;
    return phase !== UNKNOWN && period % alignment === 0 ? (phase + length) % alignment : undefined;
  }

  mark(): OutputMark {
    const { current } = this;
    return current.start === UNKNOWN
      ? { piece: current, offset: current.length }
      : { piece: undefined, offset: current.start + current.length };
  }

  /** Takes back what was written since `written` had the given value. */
  retract(written: number): void {
    this.current.length = Math.max(0, written - this.writtenElsewhere);
  }

  /** The position must be on a byte boundary. */
  setBitOrder(lsbFirst: boolean): void {
    if (this.current.phase !== 0 && this.current.length > 0) this.switchTo(this.append(this.current));
    this.current.lsbFirst = lsbFirst;
  }

  leaveHole(size: HoleSize): Piece {
    this.holes++;
    const isInPlace = typeof size === 'number' && this.current === this.head && ((size | this.head.length) & 7) === 0;
    if (isInPlace) return this.leaveGap(size);
    return this.leavePiece(size);
  }

  private leavePiece(size: HoleSize): Piece {
    const hole = this.append(this.current);
    hole.isOpen = true;
    if (typeof size === 'number') hole.reserved = size;
    const after = this.append(hole);
    if (size === 'bytes') after.phase = hole.phase % 8;
    this.switchTo(after);
    return hole;
  }

  /** The usual hole, a few whole bytes at a known position, needs no pieces after it: it is patched where it is. */
  private leaveGap(bits: number): Piece {
    const { head } = this;
    const gap = new Piece(head.lsbFirst);
    gap.start = head.start + head.length;
    gap.phase = 0;
    gap.isOpen = true;
    gap.isGap = true;
    head.fill(0, bits);
    this.gaps.push(gap);
    return gap;
  }

  private closeGap({ start, bytes, length }: Piece): void {
    const { head, gaps } = this;
    const index = (start - head.start) / 8;
    for (let at = 0; at < length / 8; at++) head.bytes[index + at] = bytes[at];
    while (this.closedGaps < gaps.length && !gaps[this.closedGaps].isOpen) this.closedGaps++;
    if (this.closedGaps * 2 < gaps.length) return;
    this.gaps = gaps.slice(this.closedGaps);
    this.closedGaps = 0;
  }

  /** Sends writing to a hole and closes it. If `write` throws, the hole stays open and empty. */
  fillHole(hole: Piece, write: () => void): void {
    const { current } = this;
    this.current = hole;
    hole.length = 0;
    if (hole.isGap) hole.bytes = this.scratch;
    try {
      write();
    } finally {
      this.current = current;
    }
    hole.isOpen = false;
    if (hole.isGap) {
      this.closeGap(hole);
      this.gather();
      return;
    }
    for (let piece = hole; piece.next?.start === UNKNOWN && this.place(piece, piece.next); ) piece = piece.next;
    this.gather();
  }

  /** Writes bytes without holding them all, even behind a hole. */
  writeLazily(chunks: Iterable<Uint8Array>, bits: number): void {
    const piece = this.leavePiece(bits);
    this.holes++;
    piece.chunks = chunks;
    piece.isOpen = false;
    this.gather();
  }

  /** Passes the finished bytes to the sink once they are worth a write. They can then no longer be retracted. */
  flush(minimumBytes = CHUNK_BYTES): void {
    const { head } = this;
    if (this.sink === undefined || head.length < minimumBytes * 8) return;
    const final = this.closedGaps < this.gaps.length ? this.gaps[this.closedGaps].start - head.start : head.length;
    const whole = Math.floor(final / 8);
    if (whole < minimumBytes) return;
    this.sink(head.bytes.subarray(0, whole));
    head.bytes.copyWithin(0, whole, Math.ceil(head.length / 8));
    head.start += whole * 8;
    head.length -= whole * 8;
    if (this.current === head) this.writtenElsewhere += whole * 8;
  }

  /** Returns the bytes that no sink has taken, with a last partial byte completed by zeros. */
  finish(): Uint8Array {
    const { head } = this;
    if ((head.length & 7) !== 0) head.writeBits(0, 8 - (head.length & 7));
    this.flush(1);
    return head.bytes.subarray(0, head.length / 8);
  }

  private append(last: Piece): Piece {
    const piece = new Piece(last.lsbFirst);
    last.next = piece;
    this.place(last, piece);
    return piece;
  }

  /** Works out where a piece starts from the one before it, and says whether that is now known. */
  private place(before: Piece, piece: Piece): boolean {
    const length = before.finalLength;
    if (length === UNKNOWN) return false;
    if (before.phase !== UNKNOWN) {
      piece.period = before.period;
      piece.phase = (before.phase + length) % before.period;
    }
    if (before.start !== UNKNOWN) piece.start = before.start + length;
    return before.start !== UNKNOWN;
  }

  private switchTo(piece: Piece): void {
    this.writtenElsewhere = this.written - piece.length;
    this.current = piece;
  }

  private gather(): void {
    const { head } = this;
    for (let piece = head.next; piece && !piece.isOpen; piece = head.next) {
      // What is too large to hold must wait until it can pass straight through.
      if (piece.chunks && this.closedGaps < this.gaps.length) return;
      head.lsbFirst = piece.lsbFirst;
      head.writeBitString(piece.bytes, piece.length);
      for (const chunk of piece.chunks ?? []) {
        head.writeUnits(chunk);
        this.flush();
      }
      head.next = piece.next;
      if (piece === this.current) this.switchTo(head);
    }
  }
}
