import './docking.css';
import {
  createDockview,
  type DockviewApi,
  type IContentRenderer,
  type ITabRenderer,
  type SerializedDockview,
} from 'dockview';
import { type ComponentType, type JSX, render } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CloseMark } from '../controls/icon';
import { focusActiveDocument } from '../workspace/documents';
import { DocumentArea } from './document-area';
import { moveToSide, resize, type Side } from './pane-arranging';
import { DOCUMENTS, dockAtHome, GAP, HOMES, undock, withRoom } from './pane-places';
import { paneOf, panes } from './panes';
import { changeSettings, settings } from './settings';
import { hasSettled } from './start-up';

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
  const panel = dock.getPanel(id) ?? withRoom(dock, dockAtHome(dock, pane));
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
  const hadFocus = panel.group.element.contains(document.activeElement);
  undock(dock, panel);
  if (hadFocus) focusActiveDocument();
}

export function resizePane(id: string, direction: 1 | -1): void {
  const panel = dock.getPanel(id);
  if (panel) resize(dock, panel, direction);
}

export function dockPane(id: string, side: Side): void {
  const panel = dock.getPanel(id);
  if (panel) moveToSide(dock, panel, side);
  showPane(id);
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
  for (const pane of open) dockAtHome(dock, pane);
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
