// biome-ignore-all lint/a11y/useFocusableInteractive: the tree holds the focus, and names its active item
import type { ComponentChildren, JSX } from 'preact';
import type { RowProps } from './virtual-list';

interface Props {
  readonly row: RowProps;
  readonly level: number;
  /** Undefined for a leaf. */
  readonly expanded: boolean | undefined;
  readonly onToggle: () => void;
  readonly children: ComponentChildren;
}

const INDENT = 14;

/** A row of a `VirtualList` that is a tree. */
export function TreeItem({ row, level, expanded, onToggle, children }: Props): JSX.Element {
  const chevron = expanded === undefined ? '' : `codicon-chevron-${expanded ? 'down' : 'right'}`;
  return (
    <div {...row} role="treeitem" aria-level={level} aria-expanded={expanded}>
      <i
        class={`twisty codicon ${chevron}`}
        style={{ marginLeft: `${(level - 1) * INDENT}px` }}
        aria-hidden="true"
        onClick={onToggle}
        onDblClick={(event) => event.stopPropagation()}
      />
      {children}
    </div>
  );
}
