import './table.css';
import { useComputed, useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Column, DataGrid } from '../../controls/data-grid';
import { Icon } from '../../controls/icon';
import { SurfaceHost } from '../text/surface-host';
import { MarkedText } from './marked-text';
import type { Row } from './string-table';
import { TableBar } from './table-bar';
import type { TableDocument } from './table-document';

interface Props {
  readonly document: TableDocument;
}

const DETAIL_HEIGHT = { initial: 130, least: 60, step: 20 };

/** Sorts a row with an error before one with any number of warnings. */
const ERROR_WEIGHT = 1e6;

export function TableEditor({ document }: Props): JSX.Element {
  return (
    <div class="string-table" ref={document.element} onFocusIn={({ target }) => document.noteFocus(target as Element)}>
      <TableBar document={document} />
      <StringGrid document={document} />
      <Detail document={document} />
    </div>
  );
}

function StringGrid({ document }: Props): JSX.Element {
  const { table, view, checks, editors } = document;
  // Rows change in place, so the grid is drawn again on these.
  void [table.revision.value, checks.findings.value];
  const hasSource = useComputed(() => table.rows.value.some(({ source }) => source !== undefined)).value;
  const [rows, selected, cell] = [view.shown.value, view.selected.value, editors.cell.value];
  const { syntax } = editors.full.language.value.vocabulary;

  const source: Column<Row> = {
    title: 'Source',
    width: '4fr',
    cell: (row) => <MarkedText text={row.source ?? ''} syntax={syntax} />,
    sortKey: (row) => row.source ?? '',
  };
  const columns: Column<Row>[] = [
    {
      title: 'Key',
      width: '2.4fr',
      cell: (row) => <span class={table.isChanged(row) ? 'changed' : undefined}>{row.key}</span>,
      tooltip: (row) => row.key,
      sortKey: (row) => row.key,
    },
    ...(hasSource ? [source] : []),
    {
      title: 'Value',
      width: '6fr',
      class: 'value-cell',
      cell: (row) =>
        cell && row === selected ? <SurfaceHost surface={cell} /> : <MarkedText text={row.value} syntax={syntax} />,
      sortKey: (row) => row.value,
    },
    {
      title: 'Problems',
      width: '2fr',
      cell: (row) => <Problems problems={row.problems} />,
      tooltip: (row) => row.problems.map(({ message }) => message).join('\n') || undefined,
      sortKey: (row) => -row.problems.reduce((sum, { severity }) => sum + (severity === 'error' ? ERROR_WEIGHT : 1), 0),
    },
  ];
  return (
    <DataGrid
      label="Strings"
      class="string-grid"
      context="strings"
      columns={columns}
      rows={rows}
      sorting={view.sorting.value}
      selected={view.selectedIndex.value}
      onSort={(sorting) => {
        view.sorting.value = sorting;
      }}
      onSelect={(index) => view.select(rows[index])}
      onActivate={() => document.editInCell()}
      // The editor has the focus by the time that the character is typed.
      onKeyDown={(event) => startsTyping(event) && document.editInCell()}
    />
  );
}

function startsTyping(event: KeyboardEvent): boolean {
  const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
  return !isShortcut && ([...event.key].length === 1 || event.key === 'Process' || event.key === 'Dead');
}

function Problems({ problems }: Pick<Row, 'problems'>): JSX.Element | null {
  const worst = problems.find(({ severity }) => severity === 'error') ?? problems[0];
  if (!worst) return null;
  return (
    <>
      <Icon name={worst.severity} label={worst.severity} />
      {problems.length > 1 && `(${problems.length}) `}
      {worst.message}
    </>
  );
}

function Detail({ document }: Props): JSX.Element {
  const height = useSignal(DETAIL_HEIGHT.initial);
  const panel = useRef<HTMLDivElement>(null);
  const row = document.view.selected.value;
  // A rename, a save and a reload change the row in place.
  void [document.table.rows.value, document.file.value];
  const resize = (wanted: number): void => {
    height.value = Math.round(Math.max(DETAIL_HEIGHT.least, wanted));
  };
  return (
    <>
      <hr
        class="splitter"
        tabIndex={0}
        aria-label="Height of the value editor"
        aria-valuenow={height.value}
        onKeyDown={(event) =>
          resize(height.value + DETAIL_HEIGHT.step * ({ ArrowUp: 1, ArrowDown: -1 }[event.key] ?? 0))
        }
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientY }) => {
          if (!currentTarget.hasPointerCapture(pointerId) || !panel.current) return;
          resize(panel.current.getBoundingClientRect().bottom - clientY);
        }}
      />
      <div class="string-detail" ref={panel} style={{ height: `${height.value}px` }} inert={!row}>
        <div class="string-heading">
          <b>{row?.key ?? 'No string is selected'}</b>
          <span title={row?.comment}>{row?.comment}</span>
        </div>
        {row?.source !== undefined && (
          <div class="string-source" title={row.source}>
            <MarkedText text={row.source} syntax={document.editors.full.language.value.vocabulary.syntax} />
          </div>
        )}
        <SurfaceHost surface={document.editors.full} />
      </div>
    </>
  );
}
