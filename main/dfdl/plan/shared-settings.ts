import type { Setting } from './setting';

interface Entry<T> {
  setting?: Setting<T>;
  readonly next: Map<unknown, Entry<T>>;
}

/** Settings by what they are made from, so that the thousands of terms of a large schema share a few of them. */
export class SharedSettings<T> {
  private readonly roots = new WeakMap<object, Entry<T>>();

  /** The first key must belong to the schema, so that its entries go when the schema does. */
  get([first, ...rest]: readonly [object, ...unknown[]], create: () => Setting<T>): Setting<T> {
    let entry: Entry<T> = this.roots.get(first) ?? { next: new Map() };
    this.roots.set(first, entry);
    for (const key of rest) {
      const next: Entry<T> = entry.next.get(key) ?? { next: new Map() };
      entry.next.set(key, next);
      entry = next;
    }
    entry.setting ??= create();
    return entry.setting;
  }
}
