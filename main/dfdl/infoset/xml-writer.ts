import type { ByteSink } from '../api';
import type { Compilation, ElementTerm } from '../plan/term';
import { lexicalFormatter } from '../values/lexical';
import { isIntegerType } from '../values/primitives';
import type { Value } from '../values/types';
import { ByteWriter, printableExcept } from './byte-writer';
import { Fragment } from './fragment';
import type { Instance } from './instance';
import { prefixesOf, XSI_NAMESPACE } from './prefixes';
import type { InfosetWriter } from './walker';
import { toXmlSafe } from './xml-characters';

const PLAIN_CHARACTERS = printableExcept('<>&');
const REFERENCES: Readonly<Record<string, string>> = {
  '<': '&lt;',
  '>': '&gt;',
  '&': '&amp;',
  '"': '&quot;',
  '\r': '&#xD;',
};

/** Text as an element's content. */
export function escapeText(text: string): string {
  return toXmlSafe(text).replace(/[<>&\r]/g, (character) => REFERENCES[character]);
}

/** All that is constant in how one element is written at one depth. */
interface Tags {
  readonly depth: number;
  readonly start: Fragment;
  readonly end: Fragment;
  readonly nil: string;
  readonly isInteger: boolean;
  readonly format: ((value: Value) => string) | undefined;
}

/** Writes an infoset as indented XML, with all namespaces declared on the root. */
export class XmlWriter implements InfosetWriter {
  private readonly output: ByteWriter;
  private readonly prefixes: ReadonlyMap<string, string>;
  /** By element id. */
  private readonly tags: (Tags | undefined)[];
  private depth = 0;

  constructor(compilation: Compilation, sink: ByteSink) {
    this.output = new ByteWriter(sink);
    this.prefixes = prefixesOf(compilation);
    this.tags = new Array(compilation.elements.length);
    this.output.text('<?xml version="1.0" encoding="UTF-8"?>\n');
  }

  leaf({ declaration, value, nil }: Instance): void {
    const { output } = this;
    const tags = this.tagsOf(declaration);
    if (nil) {
      output.text(tags.nil);
      return;
    }
    output.fragment(tags.start);
    if (typeof value === 'string') {
      if (!output.plain(value, PLAIN_CHARACTERS)) output.text(escapeText(value));
    } else if (tags.isInteger && typeof value === 'number' && value >= 0 && value <= 0x7fffffff) output.digits(value);
    else if (value instanceof Uint8Array) output.hex(value);
    else if (value !== undefined) output.plain(tags.format?.(value) ?? '', PLAIN_CHARACTERS);
    output.fragment(tags.end);
  }

  start({ declaration }: Instance): void {
    this.output.fragment(this.tagsOf(declaration).start);
    this.depth++;
  }

  end({ declaration }: Instance): void {
    this.depth--;
    this.output.fragment(this.tagsOf(declaration).end);
  }

  finish(): void {
    this.output.flush();
  }

  private tagsOf(element: ElementTerm): Tags {
    const known = this.tags[element.id];
    return known !== undefined && known.depth === this.depth ? known : this.createTags(element);
  }

  private createTags({ id, name, namespace, primitive }: ElementTerm): Tags {
    const { depth, prefixes } = this;
    const indent = '  '.repeat(depth);
    const qualified = namespace === '' ? name : `${prefixes.get(namespace)}:${name}`;
    const opening = `${indent}<${qualified}${depth === 0 ? this.declarations() : ''}`;
    const tags = {
      depth,
      start: new Fragment(primitive ? `${opening}>` : `${opening}>\n`),
      end: new Fragment(`${primitive ? '' : indent}</${qualified}>\n`),
      nil: `${opening} ${prefixes.get(XSI_NAMESPACE)}:nil="true"/>\n`,
      isInteger: primitive !== undefined && isIntegerType(primitive),
      format: primitive && lexicalFormatter(primitive),
    };
    this.tags[id] = tags;
    return tags;
  }

  private declarations(): string {
    const escapeValue = (text: string): string => text.replace(/[<&"]/g, (character) => REFERENCES[character]);
    return Array.from(this.prefixes, ([namespace, prefix]) => ` xmlns:${prefix}="${escapeValue(namespace)}"`).join('');
  }
}
