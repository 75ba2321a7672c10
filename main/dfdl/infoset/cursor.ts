import type { InfosetEvent } from '../api';
import { quote } from '../run/errors';

/** An infoset that cannot be read, whatever the schema. */
export class MalformedInfoset {
  constructor(readonly message: string) {}
}

export function misplacedText(text: string): MalformedInfoset {
  return new MalformedInfoset(`The text ${quote(text.trim())} stands where only elements can.`);
}

/** Reads an infoset for the unparser, always one start ahead. */
export interface InfosetCursor {
  /** The local name of the element that comes next, or undefined at the end of the enclosing one. */
  readonly name: string | undefined;
  /** Absent where the infoset has no namespaces. */
  readonly namespace: string | undefined;
  readonly nil: boolean;
  /** Moves into the next element. */
  enter(): void;
  /** Moves past the end of the enclosing element. */
  leave(): void;
  /** Returns the text of the next element, which must have no children. */
  readText(): string;
  /** Moves past the element whose text has been read. */
  skipEnd(): void;
  /** Where the cursor stands in the infoset's text, if it has one. */
  where(): { readonly line: number; readonly column: number } | undefined;
  close(): void;
}

export class EventCursor implements InfosetCursor {
  name: string | undefined = undefined;
  namespace: string | undefined = undefined;
  nil = false;
  private readonly events: Iterator<InfosetEvent>;
  private isDone = false;
  private depth = 0;

  constructor(events: Iterable<InfosetEvent>) {
    this.events = events[Symbol.iterator]();
    this.enter();
  }

  enter(): void {
    const text = this.advance();
    if (text.trim() !== '') throw misplacedText(text);
  }

  leave(): void {
    this.expectMore();
    this.enter();
  }

  readText(): string {
    const { name } = this;
    const text = this.advance();
    if (this.name !== undefined) throw new MalformedInfoset(`Element ${name} cannot have the child ${this.name}.`);
    return text;
  }

  skipEnd(): void {
    this.leave();
  }

  where(): undefined {
    return undefined;
  }

  close(): void {
    this.events.return?.();
  }

  private expectMore(): void {
    if (this.isDone) throw new MalformedInfoset('The events stop inside an element.');
  }

  /** Moves to the next start or end, and returns the text before it. */
  private advance(): string {
    let text = '';
    let { done, value } = this.events.next();
    for (; !done && value.kind === 'text'; { done, value } = this.events.next()) text += value.text;
    const start = !done && value.kind === 'start' ? value : undefined;
    this.isDone = done === true;
    if (!done) this.depth += start ? 1 : -1;
    if (this.depth < 0) throw new MalformedInfoset('An end event has no start.');
    this.name = start?.name;
    this.namespace = start?.namespace;
    this.nil = start?.nil ?? false;
    return text;
  }
}
