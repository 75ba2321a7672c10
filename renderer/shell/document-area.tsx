import './document-area.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { CloseMark, Icon } from '../controls/icon';
import type { OpenDocument } from '../workspace/document';
import { activate, activeDocument, documents, pathOf } from '../workspace/documents';
import { distinctName } from '../workspace/paths';
import { closeDocuments } from '../workspace/saving';
import { isStarting } from '../workspace/session';
import { allCommands, runCommand, withoutMnemonic } from './commands';
import { DiskNotice } from './disk-notice';
import { shortcutOf } from './shortcuts';

const START_COMMANDS = ['file.open', 'project.open', 'project.new', 'help.example.strings', 'view.palette'];

/** Every open document stays mounted, so that it keeps its scroll position. */
export function DocumentArea(): JSX.Element | null {
  if (documents.value.length === 0) return isStarting.value ? null : <StartPage />;
  return (
    <>
      <div
        class="document-tabs"
        role="tablist"
        aria-label="Open documents"
        data-context="tab"
        onKeyDown={moveAlong}
        onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
      >
        {documents.value.map((document) => (
          <Tab key={document} document={document} />
        ))}
      </div>
      <div class="document-views">
        {documents.value.map((document) => (
          <div key={document} class="document-view" inert={document !== activeDocument.value}>
            <DiskNotice document={document} />
            <document.View />
          </div>
        ))}
      </div>
    </>
  );
}

function Tab({ document }: { document: OpenDocument }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const isActive = document === activeDocument.value;
  const name = distinctName(pathOf(document), documents.value.map(pathOf));
  useLayoutEffect(() => {
    if (isActive) element.current?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [isActive]);
  return (
    <div
      ref={element}
      class="document-tab"
      role="tab"
      aria-selected={isActive}
      aria-label={document.dirty.value ? `${name}, unsaved` : name}
      tabIndex={isActive ? 0 : -1}
      title={pathOf(document)}
      onMouseDown={(event) => {
        event.preventDefault();
        if (event.button !== 1) activate(document);
      }}
      onAuxClick={(event) => event.button === 1 && closeDocuments([document])}
    >
      <Icon name={document.icon} />
      <span>
        {name}
        {document.dirty.value && '*'}
      </span>
      <CloseMark onClose={() => closeDocuments([document])} />
    </div>
  );
}

function moveAlong(event: KeyboardEvent): void {
  const all = documents.value;
  const current = activeDocument.value;
  if (current && event.key === 'Enter') {
    event.preventDefault();
    current.focus();
  }
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!current || !step) return;
  const index = (all.indexOf(current) + step + all.length) % all.length;
  activate(all[index], { focus: false });
  ((event.currentTarget as Element).children[index] as HTMLElement).focus();
}

function StartPage(): JSX.Element {
  const commands = allCommands();
  return (
    <div class="start-page">
      <h1>Tagwright</h1>
      {START_COMMANDS.flatMap((id) => commands.filter((command) => command.id === id)).map((command) => (
        <button key={command.id} type="button" onClick={() => runCommand(command.id)}>
          {withoutMnemonic(command.label)}
          <kbd>{shortcutOf(command)}</kbd>
        </button>
      ))}
    </div>
  );
}
