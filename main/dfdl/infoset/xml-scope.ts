import { MalformedInfoset } from './cursor';
import { Fragment } from './fragment';
import { XSI_NAMESPACE } from './prefixes';
import type { StartTag } from './xml-tokens';

/** A start tag with its names resolved. */
export class ResolvedTag {
  readonly name: string;
  readonly namespace: string;
  readonly nil: boolean = false;
  readonly isEmpty: boolean;
  readonly start: Fragment;
  readonly end: Fragment;
  readonly isOneLine: boolean;
  /** The namespaces in scope inside the element. */
  readonly inner: NamespaceScope;
  /** The tags that came after this one's start and after its end last time: in a regular infoset, the ones to come. */
  firstChild: ResolvedTag | undefined = undefined;
  nextSibling: ResolvedTag | undefined = undefined;

  constructor(
    text: string,
    readonly outer: NamespaceScope,
    { qualifiedName, attributes, isEmpty }: StartTag,
  ) {
    const declarations = [...attributes].filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'));
    this.inner = declarations.length === 0 ? outer : outer.extend(declarations);
    [this.namespace, this.name] = this.inner.resolve(qualifiedName);
    this.isEmpty = isEmpty;
    this.start = new Fragment(text);
    this.end = new Fragment(`</${qualifiedName}>`);
    this.isOneLine = !text.includes('\n');
    for (const [attribute, value] of attributes) {
      if (
        !attribute.endsWith(':nil') ||
        attribute === 'xmlns:nil' ||
        this.inner.resolve(attribute)[0] !== XSI_NAMESPACE
      )
        continue;
      if (!/^\s*(true|false|1|0)\s*$/.test(value))
        throw new MalformedInfoset(`xsi:nil must be true or false, not "${value}".`);
      this.nil = /true|1/.test(value);
    }
  }
}

/** An infoset has few different tags. Past this many, something else is being read, and remembering them would leak. */
const MAX_REMEMBERED_TAGS = 100_000;

export class NamespaceScope {
  private readonly tags = new Map<string, ResolvedTag>();

  constructor(private readonly bindings: ReadonlyMap<string, string> = new Map()) {}

  extend(declarations: readonly [string, string][]): NamespaceScope {
    const declared = declarations.map(([name, namespace]): [string, string] => [
      name.slice('xmlns:'.length),
      namespace,
    ]);
    return new NamespaceScope(new Map([...this.bindings, ...declared]));
  }

  resolve(qualifiedName: string): [namespace: string, name: string] {
    const colon = qualifiedName.indexOf(':');
    const prefix = qualifiedName.slice(0, Math.max(colon, 0));
    const namespace = this.bindings.get(prefix);
    if (colon >= 0 && !namespace) throw new MalformedInfoset(`The prefix "${prefix}" is not declared.`);
    return [intern(namespace ?? ''), intern(qualifiedName.slice(colon + 1))];
  }

  known(text: string): ResolvedTag | undefined {
    return this.tags.get(text);
  }

  remember(text: string, tag: StartTag): ResolvedTag {
    const resolved = new ResolvedTag(intern(text), this, tag);
    if (this.tags.size < MAX_REMEMBERED_TAGS) this.tags.set(resolved.start.text, resolved);
    return resolved;
  }
}

/** The runtime's one copy of a string: it is compared by address, and keeps no larger text alive. */
function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}
