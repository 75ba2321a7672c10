import { type InfosetCursor, MalformedInfoset } from './cursor';
import { fromXmlSafe } from './xml-characters';
import { NamespaceScope, type ResolvedTag } from './xml-scope';
import { normalizeLineEnds, readStartTag, resolveReferences } from './xml-tokens';

const LESS_THAN = 0x3c;
const SLASH = 0x2f;
const AMPERSAND = 0x26;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const PRIVATE_USE_START = 0xe000;

/**
 * Pulls elements from XML text. A general XML parser pushes events and builds an object for each tag, which costs
 * several times the rest of an unparse. An infoset repeats a few tags, so each is resolved once and then recognised.
 */
export class XmlCursor implements InfosetCursor {
  name: string | undefined = undefined;
  namespace: string | undefined = undefined;
  nil = false;
  private text = '';
  private at = 0;
  private droppedLines = 0;
  private droppedColumns = 0;
  /** The tag that `name` stands for. It has been read, unlike an end tag that comes next. */
  private tag: ResolvedTag | undefined = undefined;
  private readonly open: ResolvedTag[] = [];
  private readonly outermost = new NamespaceScope();

  constructor(private readonly chunks: Iterator<string>) {
    this.advance(undefined);
  }

  enter(): void {
    const tag = this.tag as ResolvedTag;
    this.open.push(tag);
    this.advance(tag.firstChild);
    tag.firstChild = this.tag;
  }

  leave(): void {
    this.finish(this.open.pop() as ResolvedTag);
  }

  readText(): string {
    const tag = this.tag as ResolvedTag;
    const value = tag.isEmpty ? '' : this.readCharacters(tag);
    this.finish(tag);
    return value;
  }

  where(): { line: number; column: number } {
    const before = this.text.slice(0, Math.max(0, this.at - (this.tag?.text.length ?? 0)));
    const lines = before.split('\n');
    const column = lines[lines.length - 1].length + (lines.length === 1 ? this.droppedColumns : 0) + 1;
    return { line: this.droppedLines + lines.length, column };
  }

  close(): void {
    this.chunks.return?.();
  }

  private readCharacters(tag: ResolvedTag): string {
    const { text, at } = this;
    for (let end = at; end < text.length - 1; end++) {
      const code = text.charCodeAt(end);
      if (code === LESS_THAN && text.charCodeAt(end + 1) === SLASH) {
        this.at = end;
        return text.substring(at, end);
      }
      if (code === LESS_THAN || code === AMPERSAND || code === CARRIAGE_RETURN || code >= PRIVATE_USE_START) break;
    }
    let value = '';
    for (;;) {
      value += resolveReferences(this.take(this.find('<', `Element ${tag.name} is never closed.`)));
      if (this.startsWith('</')) return fromXmlSafe(value);
      if (this.startsWith('<![CDATA['))
        value += normalizeLineEnds(this.takeThrough(']]>').slice('<![CDATA['.length, -']]>'.length));
      else if (!this.skipMiscellany())
        throw new MalformedInfoset(`Element ${tag.name} is simple, so it cannot have children.`);
    }
  }

  /** Reads an element's end tag, and moves on to what follows it. */
  private finish(tag: ResolvedTag): void {
    if (!tag.isEmpty) {
      if (this.startsWith(tag.endTag)) this.at += tag.endTag.length;
      else {
        const found = this.takeThrough('>');
        if (found.replace(/\s*>$/, '>') !== tag.endTag)
          throw new MalformedInfoset(`Expected ${tag.endTag}, but found ${found}.`);
      }
    }
    this.advance(tag.nextSibling);
    if (this.tag !== undefined) tag.nextSibling = this.tag;
  }

  private advance(expected: ResolvedTag | undefined): void {
    const parent = this.open.length === 0 ? undefined : this.open[this.open.length - 1];
    const tag = parent?.isEmpty ? undefined : this.readTag(parent, expected);
    this.tag = tag;
    this.name = tag?.name;
    if (tag === undefined) return;
    this.namespace = tag.namespace;
    this.nil = tag.nil;
  }

  private readTag(parent: ResolvedTag | undefined, expected: ResolvedTag | undefined): ResolvedTag | undefined {
    const scope = parent === undefined ? this.outermost : parent.inner;
    do {
      if (!this.skipSpace()) {
        if (parent) throw new MalformedInfoset(`Element ${parent.name} is never closed.`);
        return undefined;
      }
      if (expected !== undefined && expected.outer === scope && this.startsWith(expected.text)) {
        this.at += expected.text.length;
        return expected;
      }
      if (parent && this.startsWith('</')) return undefined;
    } while (this.skipMiscellany());
    if (this.startsWith('<!DOCTYPE'))
      throw new MalformedInfoset('A DOCTYPE is not allowed, because it could pull in other files.');
    if (this.text.charCodeAt(this.at) !== LESS_THAN || this.startsWith('<![CDATA[')) {
      const [found] = this.text.slice(this.at, this.at + 20).split(/(?!^)[<\n]/);
      throw new MalformedInfoset(`The text "${found}" stands where only elements can.`);
    }
    return this.readStartTag(scope);
  }

  private readStartTag(scope: NamespaceScope): ResolvedTag {
    let text = this.takeThrough('>');
    const known = scope.known(text);
    if (known) return known;
    for (;;) {
      const tag = readStartTag(text);
      if (tag) return scope.remember(text, tag);
      // The > may have been inside an attribute's value.
      if (!/=\s*("[^"<]*|'[^'<]*)$/.test(text)) throw new MalformedInfoset(`${text.slice(0, 60)} is not a start tag.`);
      text += this.takeThrough('>');
    }
  }

  /** Returns false at the end of the text. */
  private skipSpace(): boolean {
    do {
      const { text } = this;
      let { at } = this;
      while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
      this.at = at;
      if (at < text.length) return true;
    } while (this.load());
    return false;
  }

  private skipMiscellany(): boolean {
    const closer = this.startsWith('<!--') ? '-->' : this.startsWith('<?') ? '?>' : undefined;
    if (closer) this.takeThrough(closer);
    return closer !== undefined;
  }

  private startsWith(prefix: string): boolean {
    while (this.at + prefix.length > this.text.length) if (!this.load()) return false;
    const { text, at } = this;
    for (let index = 0; index < prefix.length; index++)
      if (text.charCodeAt(at + index) !== prefix.charCodeAt(index)) return false;
    return true;
  }

  /** How far ahead a string next stands. */
  private find(wanted: string, complaint: string): number {
    for (let searched = 0; ; ) {
      const index = this.text.indexOf(wanted, this.at + searched);
      if (index >= 0) return index - this.at;
      searched = Math.max(0, this.text.length - this.at - wanted.length);
      if (!this.load()) throw new MalformedInfoset(complaint);
    }
  }

  private take(length: number): string {
    this.at += length;
    return this.text.substring(this.at - length, this.at);
  }

  private takeThrough(closer: string): string {
    return this.take(this.find(closer, `The XML ends before a closing ${closer}.`) + closer.length);
  }

  /** Drops what has been read and adds more: at least as much as is kept, so that a long value is not copied often. */
  private load(): boolean {
    const kept = this.text.slice(this.at);
    const pieces = [kept];
    for (let added = 0; added <= kept.length; ) {
      const { done, value } = this.chunks.next();
      if (done) break;
      pieces.push(value);
      added += value.length;
    }
    if (pieces.length === 1) return false;
    this.countDropped();
    this.text = pieces.join('');
    this.at = 0;
    return true;
  }

  private countDropped(): void {
    let lineStart = -this.droppedColumns;
    for (let end = this.text.indexOf('\n'); end >= 0 && end < this.at; end = this.text.indexOf('\n', end + 1)) {
      this.droppedLines++;
      lineStart = end + 1;
    }
    this.droppedColumns = this.at - lineStart;
  }
}
