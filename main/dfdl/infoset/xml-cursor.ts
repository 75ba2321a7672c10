import { type InfosetCursor, MalformedInfoset, misplacedText } from './cursor';
import { Fragment } from './fragment';
import { XmlBuffer } from './xml-buffer';
import { fromXmlSafe } from './xml-characters';
import { NamespaceScope, type ResolvedTag } from './xml-scope';
import { normalizeLineEnds, readStartTag, resolveReferences } from './xml-tokens';

const [TAG, END_TAG, COMMENT, INSTRUCTION, CDATA, DOCTYPE] = ['<', '</', '<!--', '<?', '<![CDATA[', '<!DOCTYPE'].map(
  (text) => new Fragment(text),
);
const REFERENCE = new Fragment('&#');
const CDATA_END = ']]>';

/**
 * Pulls elements from XML. A general XML parser pushes events and builds an object for each tag, which costs several
 * times the rest of an unparse. An infoset repeats a few tags, so each is resolved once and then only recognised.
 */
export class XmlCursor implements InfosetCursor {
  name: string | undefined = undefined;
  namespace: string | undefined = undefined;
  nil = false;
  /** The tag that `name` stands for. It has been read, unlike an end tag that comes next. */
  private tag: ResolvedTag | undefined = undefined;
  private readonly buffer: XmlBuffer;
  private readonly open: ResolvedTag[] = [];
  private readonly outermost = new NamespaceScope();

  constructor(chunks: Iterator<Uint8Array>) {
    this.buffer = new XmlBuffer(chunks);
    try {
      this.advance(undefined);
    } catch (error) {
      this.close();
      throw error;
    }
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
    return tag.isEmpty ? '' : (this.buffer.takePlain() ?? this.readCharacters(tag));
  }

  skipEnd(): void {
    this.finish(this.tag as ResolvedTag);
  }

  where(): { line: number; column: number } {
    return this.buffer.where(this.tag && this.buffer.endsWith(this.tag.start) ? this.tag.start.length : 0);
  }

  close(): void {
    this.buffer.close();
  }

  private readCharacters({ name }: ResolvedTag): string {
    const { buffer } = this;
    let value = '';
    for (;;) {
      const text = buffer.takeUntil('<');
      if (text === undefined) throw new MalformedInfoset(`Element ${name} is never closed.`);
      value += resolveReferences(text);
      if (buffer.startsWith(END_TAG)) return fromXmlSafe(value);
      if (buffer.skip(CDATA)) value += this.takeCdata();
      else if (!this.skipMiscellany())
        throw new MalformedInfoset(`Element ${name} is simple, so it cannot have children.`);
    }
  }

  /** Reads an element's end tag, and moves on to what follows it. */
  private finish(tag: ResolvedTag): void {
    if (!tag.isEmpty && !this.buffer.skip(tag.end)) {
      const found = this.takeThrough('>');
      if (found.replace(/\s*>$/, '>') !== tag.end.text)
        throw new MalformedInfoset(`Expected ${tag.end.text}, but found ${found}.`);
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
    const { buffer } = this;
    const scope = parent === undefined ? this.outermost : parent.inner;
    do {
      if (!buffer.skipSpace()) {
        if (parent) throw new MalformedInfoset(`Element ${parent.name} is never closed.`);
        return undefined;
      }
      if (expected !== undefined && expected.outer === scope && expected.isOneLine && buffer.skip(expected.start))
        return expected;
      if (parent && buffer.startsWith(END_TAG)) return undefined;
    } while (this.skipMiscellany() || (parent && this.skipDisguisedSpace()));
    if (buffer.startsWith(DOCTYPE))
      throw new MalformedInfoset('A DOCTYPE is not allowed, because it could pull in other files.');
    if (!buffer.startsWith(TAG) || buffer.startsWith(CDATA)) throw misplacedText(buffer.excerpt());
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

  /** White space may also be written as a reference or as CDATA. */
  private skipDisguisedSpace(): boolean {
    const { buffer } = this;
    const isReference = buffer.startsWith(REFERENCE);
    if (!isReference && !buffer.skip(CDATA)) return false;
    const text = isReference ? resolveReferences(this.takeThrough(';')) : this.takeCdata();
    if (text.trim() !== '') throw misplacedText(text);
    return true;
  }

  private takeCdata(): string {
    return normalizeLineEnds(this.takeThrough(CDATA_END).slice(0, -CDATA_END.length));
  }

  private skipMiscellany(): boolean {
    const closer = this.buffer.skip(COMMENT) ? '-->' : this.buffer.skip(INSTRUCTION) ? '?>' : undefined;
    if (closer) this.takeThrough(closer);
    return closer !== undefined;
  }

  private takeThrough(closer: string): string {
    const text = this.buffer.takeUntil(closer, true);
    if (text === undefined) throw new MalformedInfoset(`The XML ends before a closing ${closer}.`);
    return text;
  }
}
