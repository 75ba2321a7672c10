import type { JSX } from 'preact';
import type { RoundTrip } from '../../shared/checking/problems';
import type { OpenedFile } from '../../shared/documents/files';
import { tagPath } from '../../shared/markup/caret-context';
import { Icon } from '../controls/icon';
import { asData } from '../data/open-data';
import { activeDocument, activeSurface } from '../workspace/documents';
import { statusMessage, tasks } from './activity';
import { runCommand } from './commands';

const ROUND_TRIPS: Record<RoundTrip, { icon: string; meaning: string }> = {
  identical: { icon: 'check', meaning: 'Parsing and unparsing gives the same text.' },
  equivalent: { icon: 'info', meaning: 'Parsing and unparsing gives other text with the same meaning.' },
  different: { icon: 'warning', meaning: 'Parsing and unparsing changes the meaning.' },
  failed: { icon: 'error', meaning: 'The schema does not parse the text.' },
};

/** Deeper paths lose their outer end. */
const PATH_LENGTH = 8;

export function StatusStrip(): JSX.Element {
  return (
    <footer class="status-strip">
      <Activity />
      <CaretStatus />
      <FileStatus />
    </footer>
  );
}

function Activity(): JSX.Element {
  const task = tasks.value.at(-1);
  return (
    <div class="status-activity">
      <span role="status" aria-label="Activity">
        {task?.label ?? (statusMessage.value || activeDocument.value?.activity.value || 'Ready')}
      </span>
      {task && (
        <button type="button" onClick={task.cancel}>
          Cancel
        </button>
      )}
    </div>
  );
}

function CaretStatus(): JSX.Element | null {
  const surface = activeSurface.value;
  if (!surface) return null;
  const { doc, selection } = surface.state.value;
  const line = doc.lineAt(selection.main.head);
  const caret = surface.caret.value;
  const names = caret ? tagPath(caret).map(({ name }) => name) : ['…'];
  const path = names.length > PATH_LENGTH ? ['…', ...names.slice(-PATH_LENGTH)] : names;
  return (
    <>
      <span class="status-path" title="Tag path">
        {path.join(' › ')}
      </span>
      <span class="status-position" title="Line and column">
        Ln {line.number}, Col {selection.main.head - line.from + 1}
      </span>
    </>
  );
}

function FileStatus(): JSX.Element | null {
  const document = activeDocument.value;
  if (!document) return null;
  const [data, roundTrip] = [asData(document), document.roundTrip.value];
  return (
    <>
      {data ? (
        <span title="The schema's encoding">{data.source.reading.value?.encoding.name}</span>
      ) : (
        <TextFormat file={document.file.value} />
      )}
      <span class="status-round-trip" title={roundTrip && ROUND_TRIPS[roundTrip].meaning}>
        {roundTrip && <Icon name={ROUND_TRIPS[roundTrip].icon} />}
        {roundTrip && `Round trip: ${roundTrip}`}
      </span>
    </>
  );
}

function TextFormat({ file: { snapshot, bom, lineEnds, encodingDoubt } }: { file: OpenedFile }): JSX.Element {
  return (
    <>
      <button
        type="button"
        title={encodingDoubt ?? 'Reopen with another encoding'}
        onClick={() => runCommand('file.reopenWithEncoding')}
      >
        {encodingDoubt && <Icon name="warning" />}
        {snapshot.encoding.toUpperCase()}
        {bom && ' with BOM'}
      </button>
      <span title="Line ends">{lineEnds === 'mixed' ? 'Mixed' : lineEnds.toUpperCase()}</span>
    </>
  );
}
