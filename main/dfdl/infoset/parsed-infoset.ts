import type { ByteSink, Infoset, InfosetEvent, InfosetFormat, InfosetNode, InfosetObject } from '../api';
import type { Compilation } from '../plan/term';
import { utf8Text } from '../run/heap';
import type { Instance } from './instance';
import { JsonWriter } from './json-writer';
import { eventsOf, NodeView, objectOf } from './tree';
import { type InfosetWriter, writeWhole } from './walker';
import { XmlWriter } from './xml-writer';

const DISCARD: InfosetWriter = { leaf: () => {}, start: () => {}, end: () => {}, finish: () => {} };

export function createWriter(format: InfosetFormat | 'null', compilation: Compilation, sink: ByteSink): InfosetWriter {
  if (format === 'null') return DISCARD;
  return format === 'xml' ? new XmlWriter(compilation, sink) : new JsonWriter(sink);
}

export class ParsedInfoset implements Infoset {
  readonly #instance: Instance;
  readonly root: InfosetNode;

  constructor(instance: Instance, stoppedAt: number) {
    this.#instance = instance;
    this.root = new NodeView(instance, stoppedAt);
  }

  toXml(): string {
    return this.#write('xml');
  }

  toJson(): string {
    return this.#write('json');
  }

  toObject(): InfosetObject {
    return objectOf([this.#instance]);
  }

  events(): Iterable<InfosetEvent> {
    return eventsOf(this.#instance);
  }

  #write(format: InfosetFormat): string {
    const pieces: Buffer[] = [];
    const writer = createWriter(format, this.#instance.declaration.compilation, (bytes) =>
      pieces.push(Buffer.from(bytes)),
    );
    writeWhole(this.#instance, writer);
    writer.finish();
    return utf8Text(Buffer.concat(pieces));
  }
}
