import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { furthestCause } from '../../shared/data/data-file';
import { LATIN_1, looksLikeText } from '../../shared/data/data-text';
import { bitsOf, computedBitsOf, declarationOf, describeBit, describeLength } from '../../shared/data/infoset-map';
import { Icon } from '../controls/icon';
import { counted } from '../shell/activity';
import type { Pane } from '../shell/panes';
import { BitStrip } from './bit-strip';
import type { DataDocument } from './data-document';
import { DataRows, type Highlights } from './data-rows';
import { DATA_PANE, followedData } from './open-data';

export const dataPane: Pane = {
  id: DATA_PANE,
  label: 'Data',
  keys: ['Mod+6'],
  home: 'under-documents',
  startsClosed: true,
  View: () => {
    const document = followedData.value;
    if (document) return <Data key={document} document={document} />;
    return <p class="empty-note">The bytes of a file that is open with a DFDL schema appear here.</p>;
  },
};

function Data({ document }: { document: DataDocument }): JSX.Element {
  const { source, markup, selection, dataView } = document;
  const { bytes, map } = markup.places.value;
  const reading = source.reading.value;
  const encoding = reading?.encoding ?? LATIN_1;
  const isText = useMemo(() => looksLikeText(source.snapshot.value.bytes, encoding), [source.snapshot.value, encoding]);
  const view = dataView.value ?? (isText ? 'text' : 'hex');
  const isBehind = useComputed(() => document.dirty.value && markup.checked.value?.map === undefined).value;

  const failure = document.dirty.value || reading?.outcome === 'bad-schema' ? undefined : reading?.failure;
  const failedBit = failure && furthestCause(failure).bit;
  useLayoutEffect(() => {
    if (failedBit !== undefined) selection.selectBit(failedBit);
  }, [selection, failedBit, map]);

  const { element, bit } = selection.current.value;
  const isElement = map !== undefined && element !== undefined;
  const declaration = map && declarationOf(map, element ?? 0);
  const selected = isElement ? bitsOf(map, element) : undefined;
  const isComputed = useMemo(() => map && computedBitsOf(map), [map]);
  const highlights: Highlights = {
    selected,
    isComputed,
    cursor: bit,
    lsbFirst: declaration?.lsbFirst ?? false,
    failedBit,
    leftOverBit: failure && reading?.leftOverBit,
  };
  const choice = (name: 'hex' | 'text', label: string, title: string): JSX.Element => (
    <button
      type="button"
      class="tool-button"
      title={title}
      aria-pressed={view === name}
      onClick={() => {
        dataView.value = name;
      }}
    >
      {label}
    </button>
  );
  return (
    <>
      <div class="pane-bar data-bar">
        {choice('hex', 'Hex', 'Show bytes')}
        {choice('text', 'Text', `Show text in ${encoding.name}`)}
        <span class="separator" />
        <span class="data-place" role="status" aria-label="Selected data">
          {selected && declaration ? (
            <>
              <span class="strong">{declaration.name}</span>: {describeLength(selected.endBit - selected.startBit)} at{' '}
              {describeBit(selected.startBit)}
              {declaration.isComputed && ', computed'}
            </>
          ) : (
            describeBit(bit)
          )}
        </span>
        {view === 'hex' && <BitStrip bytes={bytes} highlights={highlights} onPick={(at) => selection.selectBit(at)} />}
        <span class="data-size">
          {isBehind && <Icon name="warning" />}
          {isBehind ? 'Out of date' : `${source.name.value}, ${counted(bytes.length, 'byte')}`}
        </span>
      </div>
      <DataRows
        key={view}
        view={view}
        bytes={bytes}
        encoding={encoding}
        highlights={highlights}
        onPick={(at) => selection.selectBit(at)}
        onActivate={() => document.focus()}
      />
    </>
  );
}
