import { schemaError } from '../schema/errors';
import { MAX_DEFINITION_DEPTH } from '../schema/limits';
import type { SchemaSet } from '../schema/schema-set';
import type { XmlNode } from '../schema/xml';

const MAX_PARTICLES = 1_000_000;

/** Each reference copies its group, so a few groups that each use the next twice stand for billions of particles. */
export class GroupSizes {
  private readonly sizes = new Map<XmlNode, number>();

  constructor(private readonly schemas: SchemaSet) {}

  /** Refuses a group definition that would grow too large, without expanding it. */
  check(definition: XmlNode): void {
    if (this.ofDefinition(definition, 0) <= MAX_PARTICLES) return;
    const message = `With its group references expanded, the group has more than ${MAX_PARTICLES} elements and groups.`;
    schemaError('limit-exceeded', message, definition.location);
  }

  /** Cycles and long chains count as empty here, and are refused when they are expanded. */
  private ofDefinition(definition: XmlNode, depth: number): number {
    if (!this.sizes.has(definition) && depth < MAX_DEFINITION_DEPTH) {
      this.sizes.set(definition, 0);
      this.sizes.set(definition, this.ofChildren(definition, depth + 1));
    }
    return this.sizes.get(definition) ?? 0;
  }

  private ofChildren({ children }: XmlNode, depth: number): number {
    return children.reduce((sum, child) => sum + this.ofParticle(child, depth), 0);
  }

  private ofParticle(node: XmlNode, depth: number): number {
    if (node.name === 'sequence' || node.name === 'choice') return 1 + this.ofChildren(node, depth);
    if (node.name !== 'group') return node.name === 'element' ? 1 : 0;
    return this.ofDefinition(this.schemas.find('group', node.attributes.get('ref') ?? '', node), depth);
  }
}
