import { MarkupDocument } from '../../markup/document';
import { unescapeXml } from '../../markup/escaping';
import { elementStartedBy, type ScannedElement } from '../../markup/scanner';
import { xmlSyntax } from '../../markup/syntax';
import { attributeText, type Role, roleOf } from './roles';

/** A tag of a schema or of a TDML file, with links downwards as well as upwards. */
export interface OutlineNode extends Role {
  readonly element: ScannedElement;
  readonly outline: Outline;
  readonly parent: OutlineNode | undefined;
  readonly children: OutlineNode[];
}

/** The known tags of one file. It is read by the editor's scanner, so the text need not be well-formed. */
export class Outline {
  readonly root: OutlineNode | undefined;
  /** In the order of the text, by the offset of the start tag. */
  private readonly nodes = new Map<number, OutlineNode>();

  constructor(
    readonly file: string,
    readonly document: MarkupDocument,
  ) {
    for (const { token, before, after } of document.steps()) {
      if (token.kind !== 'start-tag') continue;
      const started = [after.parent, after.previous].find((element) => element?.from === token.from);
      const node = this.createNode(started ?? elementStartedBy(token, before, document.syntax));
      if (!node.construct && !node.tdml) continue;
      this.nodes.set(token.from, node);
      node.parent?.children.push(node);
      this.root ??= node;
    }
  }

  static of(file: string, text: string): Outline {
    return new Outline(file, new MarkupDocument(text, xmlSyntax));
  }

  nodeOf(element: ScannedElement): OutlineNode {
    return this.nodes.get(element.from) ?? this.createNode(element);
  }

  all(): OutlineNode[] {
    return [...this.nodes.values()];
  }

  private createNode(element: ScannedElement): OutlineNode {
    const { construct, tdml } = roleOf(element);
    const parent = element.parent && this.nodes.get(element.parent.from);
    return { construct, tdml, element, outline: this, parent, children: [] };
  }
}

export function attributeOf(node: OutlineNode, name: string): string | undefined {
  return attributeText(node.element, name)?.trim();
}

/** The nearest of a node and its ancestors that passes a test. */
export function closest(node: OutlineNode | undefined, test: (node: OutlineNode) => boolean): OutlineNode | undefined {
  let found = node;
  while (found && !test(found)) found = found.parent;
  return found;
}

/** The DFDL annotations on a component or a schema. */
export function annotationsOn(node: OutlineNode): OutlineNode[] {
  const inAppinfo = node.children
    .filter((child) => child.construct === 'annotation')
    .flatMap((annotation) => annotation.children.flatMap((appinfo) => appinfo.children));
  return node.tdml === 'defineSchema' ? [...node.children, ...inAppinfo] : inAppinfo;
}

/** How much of a tag's content is read as its value. */
const TEXT_LIMIT = 4096;

/** The text that directly follows a start tag. */
export function textOf({ element, outline }: OutlineNode): string {
  const content =
    /^(?:<!\[CDATA\[.*?\]\]>|[^<])*/s.exec(outline.document.slice(element.to, element.to + TEXT_LIMIT))?.[0] ?? '';
  return content.replace(/<!\[CDATA\[(.*?)\]\]>|[^<]+/gs, (text, verbatim) => verbatim ?? unescapeXml(text)).trim();
}

/** The files that a schema or a TDML file names, as they are written. */
export function locationsIn(text: string): string[] {
  const nodes = Outline.of('', text).all();
  const embedded = new Set(
    nodes.filter((node) => node.tdml === 'defineSchema').map((node) => attributeOf(node, 'name')),
  );
  const locations = nodes.map((node) => {
    const model = node.tdml && attributeOf(node, 'model');
    return model && !embedded.has(model) ? model : attributeOf(node, 'schemaLocation');
  });
  return [...new Set(locations)].filter((location) => location !== undefined);
}
