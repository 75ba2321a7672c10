import { textSource } from '../../markup/text';
import { readConstructs } from './constructs';
import { type Outline, outlineOf } from './outline';

/** A template that others import or include, as plain data. */
export interface Library {
  /** The path as an `import` writes it, or a longer one that ends with it. */
  readonly path: string;
  readonly text: string;
  /** Makes it available under this name with no `import`, as FreeMarker's auto-imports do. */
  readonly namespace?: string | undefined;
}

/** The macros, functions and variables under one namespace name, or under none. */
export type Namespace = Pick<Outline, 'callables' | 'variables'>;

/** The libraries that a template can reach. Each is read once. */
export class Libraries {
  private readonly outlines = new Map<Library, Outline>();

  constructor(private readonly libraries: readonly Library[]) {}

  /** What a template defines itself or includes. */
  own(outline: Outline): Namespace {
    const all = [...this.withIncludes(outline)];
    return { callables: all.flatMap((each) => each.callables), variables: all.flatMap((each) => each.variables) };
  }

  /** The project's namespaces and those that a template imports. One whose file is missing is empty. */
  namespaces(outline: Outline): Map<string, Namespace> {
    const imports = [...this.withIncludes(outline)].flatMap(({ references }) => references);
    const namespaces = new Map<string, Namespace>();
    for (const { path, namespace } of [...this.libraries, ...imports]) {
      const imported = namespace && this.outlineAt(path);
      if (namespace) namespaces.set(namespace, imported ? this.own(imported) : { callables: [], variables: [] });
    }
    return namespaces;
  }

  private withIncludes(outline: Outline): Set<Outline> {
    const all = new Set([outline]);
    for (const { references } of all) {
      for (const { path, namespace } of references) all.add((!namespace && this.outlineAt(path)) || outline);
    }
    return all;
  }

  private outlineAt(path: string): Outline | undefined {
    const ending = `/${path.replace(/^(?:(?:\.{1,2}|\*)?\/)+/, '')}`;
    const library =
      this.libraries.find((each) => each.path === path) ??
      this.libraries.find((each) => `/${each.path.replaceAll('\\', '/')}`.endsWith(ending));
    if (!library) return undefined;
    const outline = this.outlines.get(library) ?? outlineOf(readConstructs(textSource(library.text)));
    this.outlines.set(library, outline);
    return outline;
  }
}
