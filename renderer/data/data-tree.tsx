import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { declarationOf, type InfosetMap, lineageOf, valueTextOf } from '../../shared/data/infoset-map';
import { outlineOf } from '../../shared/data/outline';
import { TreeItem } from '../controls/tree-item';
import { VirtualList } from '../controls/virtual-list';
import type { DataDocument } from './data-document';

/** A small infoset starts with all its elements expanded. */
const SMALL_INFOSET = 200;

/** The infoset of a data document in the Structure pane. */
export function DataTree({ document }: { document: DataDocument }): JSX.Element {
  const { map } = document.markup.places.value;
  if (!map) return <p class="empty-note">The infoset of {document.source.name.value} appears here.</p>;
  return <MapTree key={document} document={document} map={map} />;
}

/** It works on the map's arrays, since an object for each of a million records would hold up the window. */
function MapTree({ document, map }: { document: DataDocument; map: InfosetMap }): JSX.Element {
  const { selection } = document;
  const [toggled, setToggled] = useState<ReadonlyMap<number, boolean>>(new Map());
  const selected = selection.current.value.element;
  const above = useMemo(() => (selected === undefined ? [] : lineageOf(map, selected).slice(0, -1)), [map, selected]);
  const open = useMemo(() => {
    const atFirst = map.next.length <= SMALL_INFOSET ? map.next.keys() : [0];
    return new Set([...above, ...[...atFirst, ...toggled.keys()].filter((each) => toggled.get(each) ?? true)]);
  }, [map, toggled, above.join()]);
  const outline = useMemo(() => outlineOf(map, open), [map, open]);
  const elementAt = (row: number): number => outline.at(row).element;
  const current = selected === undefined ? -1 : outline.rowOf(selected);
  const expansionOf = (element: number): boolean | undefined =>
    map.next[element] > element + 1 ? open.has(element) : undefined;

  const select = (element: number, expanded?: boolean): void => {
    // What is open only for the selection's sake must not fold away under the pointer.
    const kept = new Map([...toggled, ...above.map((each) => [each, true] as const)]);
    if (expanded !== undefined) kept.set(element, expanded);
    if ([...kept].some(([each, isOpen]) => toggled.get(each) !== isOpen)) setToggled(kept);
    selection.selectElement(element);
  };
  const toggle = (element: number): void => select(element, !open.has(element));
  const onKeyDown = (event: KeyboardEvent): void => {
    const inward = { ArrowLeft: false, ArrowRight: true }[event.key];
    if (selected === undefined || inward === undefined) return;
    event.preventDefault();
    const expanded = expansionOf(selected);
    if (expanded === !inward) toggle(selected);
    else if (inward ? expanded : above.length > 0) select(inward ? selected + 1 : above[above.length - 1]);
  };

  return (
    <VirtualList
      role="tree"
      label="Infoset"
      context="data"
      count={outline.count}
      selected={current}
      onSelect={(index) => select(elementAt(index))}
      onKeyDown={onKeyDown}
      onActivate={(index) =>
        expansionOf(elementAt(index)) === undefined ? document.focus() : toggle(elementAt(index))
      }
      row={(index, row) => {
        const { element, level } = outline.at(index);
        const { name, isComputed } = declarationOf(map, element);
        return (
          <TreeItem
            key={index}
            row={row}
            level={level}
            expanded={expansionOf(element)}
            onToggle={() => toggle(element)}
          >
            <span>{name}</span>
            <bdi class="node-value">{valueTextOf(map, element).replaceAll('\n', '↵')}</bdi>
            {isComputed && <i class="computed-mark" role="img" aria-label="computed" title="Computed" />}
          </TreeItem>
        );
      }}
    />
  );
}
