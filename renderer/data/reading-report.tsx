import type { ComponentChildren, JSX } from 'preact';
import { type DataFault, EDITING_LIMIT, VIEWING_LIMIT } from '../../shared/data/data-file';
import { describeBit } from '../../shared/data/infoset-map';
import { Icon } from '../controls/icon';
import { runCommand } from '../shell/commands';
import { baseName } from '../workspace/paths';
import { project } from '../workspace/project';
import type { DataDocument } from './data-document';
import { isOnDisk, showBit, showSchemaPlace } from './data-problems';

const TOO_LARGE = `Its infoset is more than ${EDITING_LIMIT / 2 ** 20} MB of XML, which is the limit for editing.`;

/** What stands above the markup when the file cannot simply be edited: why not, and where to look. */
export function ReadingReport({ document }: { document: DataDocument }): JSX.Element | null {
  const { source } = document;
  const { outcome, failure } = source.reading.value ?? {};
  const name = source.name.value;
  if (source.interruption.value) {
    return (
      <Report icon="warning" headline={`${name} has not been parsed and checked to its end.`}>
        <p>{source.interruption.value}</p>
        <Action label="Parse Again" run={() => source.parse()} />
      </Report>
    );
  }
  if (outcome === 'too-large' || outcome === 'cut-short') {
    return (
      <Report icon="info" headline={`${name} is open read-only.`}>
        <p>{TOO_LARGE} Browse it in the Structure and Data panes.</p>
        {outcome === 'cut-short' && <p>The tree holds its first {VIEWING_LIMIT.toLocaleString('en')} elements.</p>}
        {failure && <Faults document={document} faults={[failure]} />}
        {!failure && <Action label="Export as XML…" run={() => runCommand('data.export.xml')} />}
      </Report>
    );
  }
  if (!failure) return null;
  const headline =
    outcome === 'bad-schema'
      ? 'The schema does not compile.'
      : document.dirty.value
        ? `${name} does not parse as it is on disk. Saving replaces all of it with this markup.`
        : `${name} does not parse. Below is the infoset so far, read-only.`;
  return (
    <Report icon="error" headline={headline}>
      <Faults document={document} faults={[failure]} />
      {outcome === 'bad-schema' && !project.value && (
        <p class="detail">A schema that needs a search path, tunables or plug-ins gets them from a project.</p>
      )}
    </Report>
  );
}

function Report(props: { icon: string; headline: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="reading-report" aria-label="Parse report" tabIndex={0}>
      <Icon name={props.icon} />
      <div>
        <p class="strong" role="status">
          {props.headline}
        </p>
        {props.children}
      </div>
    </section>
  );
}

function Action({ label, run }: { label: string; run: () => unknown }): JSX.Element {
  return (
    <button type="button" class="button" onClick={run}>
      {label}
    </button>
  );
}

function Faults({ document, faults }: { document: DataDocument; faults: readonly DataFault[] }): JSX.Element {
  return (
    <ol>
      {faults.map((fault) => {
        const { message, path, bit, place, causes } = fault;
        return (
          <li key={fault}>
            {path && <code>{path} </code>}
            {message}
            {bit !== undefined && (
              <button type="button" class="link" onClick={() => showBit(document, bit)}>
                {describeBit(bit)}
              </button>
            )}
            {isOnDisk(place) && (
              <button type="button" class="link" onClick={() => showSchemaPlace(place)}>
                {baseName(place.file)}:{place.line}
              </button>
            )}
            {causes.length > 0 && <Faults document={document} faults={causes} />}
          </li>
        );
      })}
    </ol>
  );
}
