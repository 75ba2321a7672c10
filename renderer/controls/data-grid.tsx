// biome-ignore-all lint/a11y/useSemanticElements: the rows of a table element cannot be placed one by one
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid holds the focus, and names its active row
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon';
import { type ListProps, VirtualList } from './virtual-list';

export interface Column<Row> {
  readonly title: string;
  /** A CSS grid track, such as `60px` or `2fr`. */
  readonly width: string;
  readonly class?: string;
  readonly cell: (row: Row) => ComponentChildren;
  readonly tooltip?: (row: Row) => string | undefined;
  /** What the column sorts by, if it can be sorted. */
  readonly sortKey?: (row: Row) => string | number;
}

export interface Sorting<Row> {
  readonly column: Pick<Column<Row>, 'title' | 'sortKey'>;
  readonly descending: boolean;
}

interface Props<Row> extends ListProps {
  readonly columns: readonly Column<Row>[];
  /** Already in order: see `sorted`. */
  readonly rows: readonly Row[];
  readonly sorting?: Sorting<Row> | undefined;
  readonly onSort?: (sorting: Sorting<Row> | undefined) => void;
}

const NARROWEST_COLUMN = 32;
const collator = new Intl.Collator(undefined, { numeric: true });

export function sorted<Row>(rows: readonly Row[], sorting: Sorting<Row> | undefined): readonly Row[] {
  if (!sorting) return rows;
  const sign = sorting.descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: sorting.column.sortKey?.(row) ?? 0 }))
    .sort(({ key: a }, { key: b }) => sign * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b))))
    .map(({ row }) => row);
}

/** A virtualised grid whose columns can be sorted and resized. */
export function DataGrid<Row>({ columns, rows, sorting, onSort, ...list }: Props<Row>): JSX.Element {
  const [widths, setWidths] = useState<Record<string, string>>({});
  const tracks = columns.map(({ title, width }) => `minmax(${NARROWEST_COLUMN}px, ${widths[title] ?? width})`);
  const header = (
    <div class="grid-header" role="row" aria-rowindex={1}>
      {columns.map((column) => (
        <Heading
          key={column.title}
          column={column}
          sorting={sorting?.column.title === column.title ? sorting : undefined}
          onSort={onSort}
          onResize={(width) => setWidths((others) => ({ ...others, [column.title]: `${width}px` }))}
        />
      ))}
    </div>
  );
  return (
    <VirtualList
      {...list}
      role="grid"
      count={rows.length}
      header={header}
      style={{ '--columns': tracks.join(' ') }}
      row={(index, props) => (
        <div {...props} key={index} role="row" aria-rowindex={index + 2}>
          {columns.map((column) => (
            <div key={column.title} role="gridcell" class={column.class} title={column.tooltip?.(rows[index])}>
              {column.cell(rows[index])}
            </div>
          ))}
        </div>
      )}
    />
  );
}

interface HeadingProps<Row> extends Pick<Props<Row>, 'sorting' | 'onSort'> {
  readonly column: Column<Row>;
  readonly onResize: (width: number) => void;
}

/** Each click goes on to the next order: ascending, descending, as given. */
function Heading<Row>({ column, sorting, onSort, onResize }: HeadingProps<Row>): JSX.Element {
  const direction = sorting && (sorting.descending ? 'descending' : 'ascending');
  return (
    <div role="columnheader" aria-sort={direction}>
      {column.sortKey ? (
        <button
          type="button"
          class="column-title"
          onClick={() => onSort?.(sorting?.descending ? undefined : { column, descending: sorting !== undefined })}
        >
          {column.title}
          {sorting && <Icon name={sorting.descending ? 'triangle-down' : 'triangle-up'} />}
        </button>
      ) : (
        <span class="column-title">{column.title}</span>
      )}
      <span
        class="column-grip"
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, pointerId, clientX }) => {
          if (!currentTarget.hasPointerCapture(pointerId)) return;
          onResize(Math.max(NARROWEST_COLUMN, clientX - (currentTarget.parentElement?.getBoundingClientRect().x ?? 0)));
        }}
      />
    </div>
  );
}
