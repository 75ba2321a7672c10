import { schemaError } from '../schema/errors';
import type { XmlNode } from '../schema/xml';

/**
 * The arguments of `fn:count`, which must not be scalars. A group may serve one parent in which the element is optional
 * and another in which it is required, so a path is judged only when all its uses are known.
 */
export class CountedPaths {
  private readonly uses = new Map<XmlNode, Map<string, Set<string>>>();

  note(node: XmlNode, path: string, occurs: string): void {
    const paths = this.uses.get(node) ?? new Map<string, Set<string>>();
    this.uses.set(node, paths.set(path, (paths.get(path) ?? new Set<string>()).add(occurs)));
  }

  check(): void {
    for (const [{ location }, paths] of this.uses) {
      for (const [path, occurs] of paths) {
        if (!occurs.has('once') || occurs.has('optional')) continue;
        schemaError(
          'invalid-expression',
          `fn:count needs an array or an optional element, and '${path}' is neither.`,
          location,
        );
      }
    }
  }
}
