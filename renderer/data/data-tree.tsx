// biome-ignore-all lint/a11y/useFocusableInteractive: the tree holds the focus, and names its active item
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  countBelow,
  declarationOf,
  type InfosetMap,
  lineageOf,
  outlineOf,
  valueTextOf,
} from '../../shared/data/infoset-map';
import { VirtualList } from '../controls/virtual-list';
import type { DataDocument } from './data-document';

const INDENT = 14;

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
  const isOpen = (element: number): boolean =>
    above.includes(element) || (toggled.get(element) ?? (element === 0 || map.next.length <= SMALL_INFOSET));
  const { elements, levels } = useMemo(() => outlineOf(map, isOpen), [map, toggled, above.join()]);
  const current = selected === undefined ? -1 : countBelow(elements, selected);
  const expansionOf = (element: number): boolean | undefined =>
    map.next[element] > element + 1 ? isOpen(element) : undefined;

  const select = (element: number, expanded?: boolean): void => {
    // What is open only for the selection's sake must not fold away under the pointer.
    const kept = new Map([...toggled, ...above.map((each) => [each, true] as const)]);
    if (expanded !== undefined) kept.set(element, expanded);
    if ([...kept].some(([each, open]) => toggled.get(each) !== open)) setToggled(kept);
    selection.selectElement(element);
  };
  const toggle = (element: number): void => select(element, !isOpen(element));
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
      count={elements.length}
      selected={current}
      onSelect={(index) => select(elements[index])}
      onKeyDown={onKeyDown}
      onActivate={(index) => (expansionOf(elements[index]) === undefined ? document.focus() : toggle(elements[index]))}
      row={(index, row) => {
        const element = elements[index];
        const [{ name, isComputed }, expanded] = [declarationOf(map, element), expansionOf(element)];
        const chevron = expanded === undefined ? '' : `codicon-chevron-${expanded ? 'down' : 'right'}`;
        return (
          <div {...row} key={index} role="treeitem" aria-level={levels[index]} aria-expanded={expanded}>
            <i
              class={`twisty codicon ${chevron}`}
              style={{ marginLeft: `${(levels[index] - 1) * INDENT}px` }}
              aria-hidden="true"
              onClick={() => toggle(element)}
              onDblClick={(event) => event.stopPropagation()}
            />
            <span>{name}</span>
            <bdi class="node-value">{valueTextOf(map, element).replaceAll('\n', '↵')}</bdi>
            {isComputed && <i class="computed-mark" role="img" aria-label="computed" title="Computed" />}
          </div>
        );
      }}
    />
  );
}
