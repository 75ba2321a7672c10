import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { StructureNode } from '../../shared/checking/problems';
import type { Range } from '../../shared/markup/text';
import { Tree, type TreePath } from '../controls/tree';
import { DataTree } from '../data/data-tree';
import { followedData } from '../data/open-data';
import { STRUCTURE_LIMIT } from '../editors/document/document-checks';
import { isStructureWanted, type TextSurface } from '../editors/text/surface';
import type { Pane } from '../shell/panes';
import { activeSurface } from '../workspace/documents';

export const structurePane: Pane = {
  id: 'structure',
  label: '&Structure',
  keys: ['Mod+4'],
  home: 'lower-left',
  View: Structure,
};

const SHOWN_VALUE_LENGTH = 120;

const childrenOf = (node: StructureNode): readonly StructureNode[] => node.children;

function Structure(): JSX.Element {
  const data = followedData.value;
  return data ? <DataTree document={data} /> : <TextStructure />;
}

function TextStructure(): JSX.Element {
  useLayoutEffect(() => {
    isStructureWanted.value = true;
    return () => {
      isStructureWanted.value = false;
    };
  }, []);
  const surface = activeSurface.value;
  const root = surface?.structure.value;
  if (root) return <InfosetTree surface={surface} root={root} />;
  const isTooLong = surface !== undefined && surface.text.value.length > STRUCTURE_LIMIT;
  return (
    <p class="empty-note">
      {isTooLong
        ? `The structure is shown for texts of up to ${STRUCTURE_LIMIT.toLocaleString('en')} characters.`
        : 'What the engine makes of the text appears here.'}
    </p>
  );
}

function InfosetTree({ surface, root }: { surface: TextSurface; root: StructureNode }): JSX.Element {
  const roots = useMemo(() => [root], [root]);
  // Nested nodes may cover the same text, so the selection alone does not say which was picked.
  const [picked, setPicked] = useState<Range & { readonly path: TreePath }>();
  const { from, to } = surface.state.value.selection.main;
  return (
    <Tree
      label="Infoset"
      roots={roots}
      childrenOf={childrenOf}
      openLevels={1}
      selected={picked?.from === from && picked.to === to ? picked.path : pathAround(root, { from, to })}
      onSelect={(node, path) => {
        setPicked({ from: node.from, to: node.to, path });
        surface.select(node);
      }}
      onActivate={() => surface.view.focus()}
      content={({ name, value }) => (
        <>
          <span>{name}</span>
          <bdi class="node-value">{value?.slice(0, SHOWN_VALUE_LENGTH).replaceAll('\n', '↵')}</bdi>
        </>
      )}
    />
  );
}

/** The innermost node that holds a range. A caret between two nodes belongs to the later one. */
function pathAround(root: StructureNode, range: Range): TreePath {
  const indexes = [0];
  for (let node = root; ; ) {
    const holds = ({ from, to }: Range): boolean => from <= range.from && range.to <= to;
    const inside = node.children.findIndex((child) => holds(child) && range.from < child.to);
    const index = inside >= 0 ? inside : node.children.findIndex(holds);
    if (index < 0) return indexes.join('/');
    indexes.push(index);
    node = node.children[index];
  }
}
