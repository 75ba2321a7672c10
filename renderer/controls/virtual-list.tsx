import './lists.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Also in `lists.css`. Rows of one height need no measuring, so a list of any length costs the same. */
const ROW_HEIGHT = 22;

/** Rows drawn beyond each edge, so that a quick scroll shows no gap. */
const OVERSCAN = 6;

/** Chromium lays out nothing much taller. A longer list scrolls by more than a pixel for each of its scroll bar's. */
const MAX_HEIGHT = 16_000_000;

/** What a row's element must be given. */
export interface RowProps {
  readonly id: string;
  readonly class: string;
  readonly style: { readonly top: string };
  readonly 'aria-selected': boolean;
  readonly onMouseDown: () => void;
  readonly onDblClick: () => void;
}

export interface ListProps {
  readonly label: string;
  /** An index, or -1. */
  readonly selected: number;
  readonly onSelect: (index: number) => void;
  /** Enter, or a double click. */
  readonly onActivate?: (index: number) => void;
  /** Sees a key before the list does, and may prevent its default. */
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  /** How many rows are kept in sight on each side of a newly selected one, unless the mouse has selected it. */
  readonly rowsAround?: number;
  /** The name of the context menu. */
  readonly context?: string;
  readonly class?: string;
}

interface Props extends ListProps {
  readonly role: 'grid' | 'tree';
  readonly count: number;
  readonly header?: ComponentChildren;
  readonly style?: Record<string, string>;
  /** The element needs its index as its key. */
  readonly row: (index: number, props: RowProps) => JSX.Element;
}

/** A scrolling list with one selected row, which draws only the rows in sight. */
export function VirtualList(props: Props): JSX.Element {
  const { role, count, selected, header, onSelect, onActivate } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const clicked = useRef(-1);
  const [top, setTop] = useState(0);
  const [skipped, setSkipped] = useState(0);
  const [pageLength, setPageLength] = useState(1);
  const headerRows = header ? 1 : 0;
  const excess = Math.max(0, count * ROW_HEIGHT - MAX_HEIGHT);
  const scaleOf = (element: Element): number => (excess && excess / (element.scrollHeight - element.clientHeight)) + 1;

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setPageLength(Math.floor(entry.contentRect.height / ROW_HEIGHT)));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || selected < 0) return;
    const spare = Math.max(0, (element.clientHeight / ROW_HEIGHT - 1 - headerRows) / 2);
    const around = selected === clicked.current ? 0 : Math.min(props.rowsAround ?? 0, spare);
    const least = (selected + around + 1 + headerRows) * ROW_HEIGHT - element.clientHeight;
    const scale = scaleOf(element);
    const most = Math.floor(((selected - around) * ROW_HEIGHT) / scale);
    element.scrollTop = Math.min(Math.max(element.scrollTop, Math.ceil(least / scale)), most);
  }, [selected, headerRows]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget) return;
    props.onKeyDown?.(event);
    if (event.defaultPrevented || event.altKey || count === 0) return;
    const page = Math.max(1, pageLength - headerRows - 1);
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -count, End: count }[event.key];
    if (step) onSelect(Math.max(0, Math.min(count - 1, selected + step)));
    else if (event.key === 'Enter' && selected >= 0) onActivate?.(selected);
    else return;
    event.preventDefault();
  };

  const rowProps = (index: number): RowProps => ({
    id: `${id}-${index}`,
    class: 'list-row',
    style: { top: `${index * ROW_HEIGHT - (excess && skipped)}px` },
    'aria-selected': index === selected,
    onMouseDown: () => {
      clicked.current = index;
      onSelect(index);
    },
    onDblClick: () => onActivate?.(index),
  });
  const container = {
    role,
    tabIndex: 0,
    'aria-label': props.label,
    'aria-activedescendant': selected >= 0 ? `${id}-${selected}` : undefined,
    'aria-rowcount': role === 'grid' ? count + headerRows : undefined,
    onKeyDown,
  };
  return (
    <div
      {...container}
      ref={scroller}
      class={`list ${props.class ?? ''}`}
      style={props.style}
      data-context={props.context}
      onScroll={({ currentTarget }) => {
        const offset = Math.round(currentTarget.scrollTop * scaleOf(currentTarget));
        setTop(Math.floor(offset / ROW_HEIGHT));
        setSkipped(excess && offset - currentTarget.scrollTop);
      }}
    >
      {header}
      <div class="list-rows" role="presentation" style={{ height: `${count * ROW_HEIGHT - excess}px` }}>
        {indexesToDraw(top, pageLength, count, selected).map((index) => props.row(index, rowProps(index)))}
      </div>
    </div>
  );
}

/** The selected row is always among them: it may hold an editor, and screen readers are pointed at it. */
function indexesToDraw(top: number, pageLength: number, count: number, selected: number): number[] {
  const end = Math.min(count, top + pageLength + OVERSCAN);
  const start = Math.max(0, end - pageLength - 2 * OVERSCAN);
  const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
  if (selected >= end && selected < count) indexes.push(selected);
  else if (selected >= 0 && selected < start) indexes.unshift(selected);
  return indexes;
}
