import { complete } from '../../../completion/complete';
import { expandSnippet } from '../../../completion/snippet';

/** Writes a document as a user does: by typing pivots and free text, and accepting items. */
export class Writer {
  text = '';
  offset = 0;
  stops = [];

  constructor(readonly vocabulary) {}

  get menu() {
    return complete(this.text, this.offset, this.vocabulary, { singleLine: true });
  }

  type(text) {
    this.replace(this.offset, this.offset, text);
    return this;
  }

  backspace() {
    this.replace(this.offset - 1, this.offset, '');
    return this;
  }

  accept(kind, label?) {
    const item = this.menu.items.find((each) => each.kind === kind && (label === undefined || each.label === label));
    if (!item) throw new Error(`No ${kind} ${label} after ${this.text.slice(0, this.offset)}`);
    const { text, stops } = expandSnippet(item.snippet);
    this.replace(item.from, item.to, text);
    this.offset = item.from + stops[0];
    this.stops.unshift(...stops.slice(1).map((stop) => item.from + stop));
    return this;
  }

  tab() {
    this.offset = this.stops.shift();
    return this;
  }

  replace(from, to, text) {
    this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.stops = this.stops.map((stop) => (stop >= to ? stop + text.length - (to - from) : stop));
    this.offset = from + text.length;
  }

  /** Starts an element, giving its required attributes the values, and leaves the caret after its attributes. */
  start(name, ...values) {
    this.type('<').accept('tag', name);
    for (const value of values) this.type(value).tab();
    return this;
  }

  /** Writes an element with free text. */
  leaf(name, text) {
    return this.start(name).accept('finish-tag').type(text).tab();
  }
}
