import './docking.css';
import {
  type AddPanelPositionOptions,
  createDockview,
  type DockviewApi,
  type IContentRenderer,
  type IDockviewPanel,
  type ITabRenderer,
  type SerializedDockview,
} from 'dockview';
import { type ComponentType, type JSX, render } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CloseMark } from '../controls/icon';
import { focusActiveDocument } from '../workspace/documents';
import { withoutMnemonic } from './commands';
import { DocumentArea } from './document-area';
import { type Pane, panes } from './panes';
import { changeSettings, settings } from './settings';
import { hasSettled } from './start-up';

/** The documents are one panel in the middle, which cannot be moved or closed. */
const DOCUMENTS = 'documents';

/** The side of the documents that each home is on, and the home under which it goes if that is open. */
const HOMES: Record<Pane['home'], { side: 'left' | 'right' | 'below'; under?: Pane['home'] }> = {
  left: { side: 'left' },
  'lower-left': { side: 'left', under: 'left' },
  right: { side: 'right' },
  'lower-right': { side: 'right', under: 'right' },
  bottom: { side: 'below' },
  'under-documents': { side: 'below' },
};

/** The part of the window that a new group of panes takes. */
const SHARE = { left: 0.18, right: 0.2, below: 0.22, underDocuments: 0.27, tall: 0.34 };

/** The pixels between two groups, some of which a group's height may lose. */
const GAP = 4;

let dock: DockviewApi;

export function Docking(): JSX.Element {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (host.current) startDocking(host.current);
  }, []);
  return <main class="docking" ref={host} />;
}

/** Opens a pane if it is closed, and brings it to the front. */
export function showPane(id: string, { focus = true } = {}): void {
  const pane = paneOf(id);
  if (!pane) return;
  const panel = dock.getPanel(id) ?? withRoom(dockAtHome(pane));
  panel.api.setActive();
  if (!focus) return;
  const { element } = panel.view.content;
  const target = element.querySelector('[tabindex="0"]') ?? element.querySelector('input, button') ?? element;
  (target as HTMLElement).focus();
}

export function isPaneOpen(id: string): boolean {
  return dock.getPanel(id) !== undefined;
}

export function closePane(id: string): void {
  const panel = dock.getPanel(id);
  if (!panel) return;
  const { group } = panel;
  const hadFocus = group.element.contains(document.activeElement);
  const wasRaised = paneOf(id)?.isTall && Math.abs(group.height - heightOf('tall')) <= GAP;
  // The room that it leaves would otherwise go to the last pane of the column.
  const documents = dock.getPanel(DOCUMENTS)?.group;
  const isAloneUnder = paneOf(id)?.home === 'under-documents' && group.size === 1 && group.width === documents?.width;
  const roomForDocuments = isAloneUnder ? documents.height + group.height : undefined;
  panel.api.close();
  if (roomForDocuments) documents?.api.setSize({ height: roomForDocuments });
  if (wasRaised && group.panels.length > 0 && !group.panels.some((other) => paneOf(other.id)?.isTall)) {
    group.api.setSize({ height: heightOf('below') });
  }
  if (hadFocus) focusActiveDocument();
}

/** The pane that has the focus, or whose tab has it. */
export function focusedPane(): string | undefined {
  const id = dock.groups.find(({ element }) => element.contains(document.activeElement))?.activePanel?.id;
  return id === DOCUMENTS ? undefined : id;
}

/** Moves the focus round the documents and the open panes. */
export function focusNextPane(direction: 1 | -1): void {
  const ids = [undefined, ...dock.panels.flatMap(({ id }) => (id === DOCUMENTS ? [] : id))];
  const next = ids.at((ids.indexOf(focusedPane()) + direction) % ids.length);
  if (next) showPane(next);
  else focusActiveDocument();
}

export function resetLayout(): void {
  dock.clear();
  const documents = dock.addPanel({ id: DOCUMENTS, component: DOCUMENTS, title: 'Documents' });
  documents.group.header.hidden = true;
  documents.group.locked = true;
  const order = Object.keys(HOMES);
  const open = panes.filter((pane) => !pane.startsClosed).sort((a, b) => order.indexOf(a.home) - order.indexOf(b.home));
  for (const pane of open) dockAtHome(pane);
}

function paneOf(id: string): Pane | undefined {
  return panes.find((pane) => pane.id === id);
}

function heightOf(share: keyof typeof SHARE): number {
  return Math.round(dock.height * SHARE[share]);
}

function withRoom(panel: IDockviewPanel): IDockviewPanel {
  const height = heightOf('tall');
  if (paneOf(panel.id)?.isTall && panel.group.height < height) panel.group.api.setSize({ height });
  return panel;
}

function startDocking(host: HTMLElement): void {
  dock = createDockview(host, {
    theme: { name: 'tagwright', className: 'dockview-theme-light', gap: GAP },
    defaultTabComponent: 'pane',
    disableTabsOverflowList: true,
    dndStrategy: 'pointer',
    singleTabMode: 'fullwidth',
    floatingGroupBounds: 'boundedWithinViewport',
    createTabComponent: paneTab,
    createComponent: ({ name }) => content(name),
  });
  dock.layout(host.clientWidth, host.clientHeight);
  if (!restoreLayout()) resetLayout();
  dock.onDidLayoutChange(() => changeSettings({ layout: dock.toJSON() }));
}

/** A layout that is damaged, or names a pane that this release lacks, gives way to the default. */
function restoreLayout(): boolean {
  const layout = settings.peek().layout as SerializedDockview | undefined;
  if (!layout?.panels?.[DOCUMENTS]) return false;
  try {
    dock.fromJSON(layout);
    for (const { id, isTransient } of panes) if (isTransient) closePane(id);
    return dock.getPanel(DOCUMENTS) !== undefined;
  } catch {
    return false;
  }
}

function dockAtHome(pane: Pane): IDockviewPanel {
  const panelAt = (home: Pane['home']): IDockviewPanel | undefined =>
    dock.panels.find(({ id }) => panes.some((other) => other.id === id && other.home === home));
  const add = (position: AddPanelPositionOptions, inactive = false): IDockviewPanel =>
    dock.addPanel({ id: pane.id, component: pane.id, title: withoutMnemonic(pane.label), position, inactive });

  const housemate = panelAt(pane.home);
  if (housemate) return add({ referencePanel: housemate, direction: 'within' }, true);
  const { side, under } = HOMES[pane.home];
  const above = under && panelAt(under);
  if (above) return add({ referencePanel: above, direction: 'below' });

  const widths = new Map(dock.panels.map((panel) => [panel.id, panel.group.width]));
  const bottom = panelAt('bottom')?.group;
  const bottomHeight = bottom?.height;
  const panel = add({ referencePanel: DOCUMENTS, direction: side });
  if (side === 'below') {
    // Adding a row shares the height out evenly, and resizing one takes from the last.
    const documents = dock.getPanel(DOCUMENTS)?.group;
    const room = (documents?.height ?? 0) + panel.group.height + (bottom?.height ?? 0) - (bottomHeight ?? 0);
    const height = heightOf(pane.home === 'bottom' ? 'below' : 'underDocuments');
    documents?.api.setSize({ height: room - height });
    panel.group.api.setSize({ height });
  } else {
    const width = Math.round(dock.width * SHARE[side]);
    setWidths(widths.set(pane.id, width).set(DOCUMENTS, (widths.get(DOCUMENTS) ?? 0) - width));
  }
  return panel;
}

/** Adding a column shares the width out evenly. Resizing one takes from those on its right, hence the order. */
function setWidths(widths: ReadonlyMap<string, number>): void {
  const leftOf = (panel: IDockviewPanel): number => panel.group.element.getBoundingClientRect().x;
  for (const panel of [...dock.panels].sort((a, b) => leftOf(a) - leftOf(b))) {
    panel.group.api.setSize({ width: widths.get(panel.id) });
  }
}

function content(name: string): IContentRenderer {
  const View: ComponentType | undefined = name === DOCUMENTS ? DocumentArea : paneOf(name)?.View;
  if (!View) throw new Error(`There is no pane named ${name}.`);
  const element = document.createElement('div');
  element.className = name === DOCUMENTS ? 'document-area' : 'pane';
  element.tabIndex = -1;
  const Content = (): JSX.Element | null => (name === DOCUMENTS || hasSettled.value ? <View /> : null);
  const show = (visible: boolean): void => render(visible ? <Content /> : null, element);
  return {
    element,
    init: ({ api }) => {
      api.onDidVisibilityChange(({ isVisible }) => show(isVisible));
      show(api.isVisible);
    },
    dispose: () => show(false),
  };
}

function paneTab(): ITabRenderer {
  const element = document.createElement('div');
  element.className = 'pane-tab';
  return {
    element,
    init: ({ api, title }) =>
      render(
        <>
          <span>{title}</span>
          <CloseMark onClose={() => closePane(api.id)} />
        </>,
        element,
      ),
  };
}
