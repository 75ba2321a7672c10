import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { TreeItem } from './tree-item';
import { type ListProps, VirtualList } from './virtual-list';

/** A node by its index among its siblings at each level, such as `0/2/1`. It outlives the nodes themselves. */
export type TreePath = string;

interface Props<Node> extends Pick<ListProps, 'label' | 'context' | 'class'> {
  readonly roots: readonly Node[];
  readonly childrenOf: (node: Node) => readonly Node[];
  readonly content: (node: Node) => ComponentChildren;
  /** The nodes above it are expanded. */
  readonly selected: TreePath | undefined;
  /** How many levels start expanded. */
  readonly openLevels: number;
  readonly onSelect: (node: Node, path: TreePath) => void;
  readonly onActivate?: (node: Node) => void;
}

interface Item<Node> {
  readonly node: Node;
  readonly path: TreePath;
  readonly level: number;
  readonly parent: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
}

export function Tree<Node>(props: Props<Node>): JSX.Element {
  const { roots, childrenOf, selected, openLevels, onSelect } = props;
  const [toggled, setToggled] = useState<ReadonlyMap<TreePath, boolean>>(new Map());
  const items = useMemo(
    () =>
      flatten(
        roots,
        childrenOf,
        (path, level) => selected?.startsWith(`${path}/`) || (toggled.get(path) ?? level <= openLevels),
      ),
    [roots, childrenOf, selected, openLevels, toggled],
  );
  const current = items.findIndex(({ path }) => path === selected);

  const select = (index: number): void => {
    // What is open only for the selection's sake must not fold away under the pointer.
    const above = items.filter(({ path }) => selected?.startsWith(`${path}/`));
    setToggled((old) => new Map([...old, ...above.map(({ path }) => [path, true] as const)]));
    onSelect(items[index].node, items[index].path);
  };
  const toggle = ({ path, expanded }: Item<Node>): void => setToggled((old) => new Map(old).set(path, !expanded));
  const onKeyDown = (event: KeyboardEvent): void => {
    const item = items[current];
    if (!item || (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight')) return;
    event.preventDefault();
    const inward = event.key === 'ArrowRight';
    if (item.expanded === !inward) toggle(item);
    else if (inward && item.expanded) select(current + 1);
    else if (!inward && item.parent >= 0) select(item.parent);
  };

  return (
    <VirtualList
      role="tree"
      label={props.label}
      context={props.context}
      class={props.class}
      count={items.length}
      selected={current}
      onSelect={select}
      onKeyDown={onKeyDown}
      onActivate={(index) =>
        items[index].expanded === undefined ? props.onActivate?.(items[index].node) : toggle(items[index])
      }
      row={(index, row) => {
        const item = items[index];
        return (
          <TreeItem key={index} row={row} level={item.level} expanded={item.expanded} onToggle={() => toggle(item)}>
            {props.content(item.node)}
          </TreeItem>
        );
      }}
    />
  );
}

function flatten<Node>(
  roots: readonly Node[],
  childrenOf: (node: Node) => readonly Node[],
  isOpen: (path: TreePath, level: number) => boolean,
): Item<Node>[] {
  const items: Item<Node>[] = [];
  const visit = (nodes: readonly Node[], prefix: string, level: number, parent: number): void =>
    nodes.forEach((node, index) => {
      const path = prefix + index;
      const children = childrenOf(node);
      const expanded = children.length > 0 ? isOpen(path, level) : undefined;
      items.push({ node, path, level, parent, expanded });
      if (expanded) visit(children, `${path}/`, level + 1, items.length - 1);
    });
  visit(roots, '', 1, -1);
  return items;
}
