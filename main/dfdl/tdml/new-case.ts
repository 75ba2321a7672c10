import { dirname, relative, sep } from 'node:path';
import type { SchemaSettings } from '../../../shared/data/schema-settings';
import { DAF } from '../../../shared/vocabulary/dfdl/namespaces';
import { isError } from '../diagnostics';
import type { CompiledProcessor } from '../processor';
import { roundTrip } from '../roundtrip';
import { readSuite, TDML_NAMESPACE } from './suite';
import { escapeXml } from './xml-writer';

export const EMPTY_SUITE = `<?xml version="1.0" encoding="UTF-8"?>
<tdml:testSuite xmlns:tdml="${TDML_NAMESPACE}">
</tdml:testSuite>
`;

export interface Sample {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly processor: CompiledProcessor;
  readonly settings: SchemaSettings;
}

const ROUND_TRIPS = { identical: 'onePass', equivalent: 'twoPass', different: 'none', failed: 'none' };

/** The text to insert in a suite, and where, for a case that expects the sample to parse as it does now. */
export function newCase(file: string, text: string, sample: Sample): { from: number; insert: string } {
  const { node, cases } = readSuite(file, text);
  if (cases.some(({ info }) => info.name === sample.name))
    throw new Error(`The file already has a case named "${sample.name}".`);
  const end = /<\/([\w.-]+:)?testSuite\s*>(?=(?:\s|<!--[\s\S]*?-->)*$)/.exec(text);
  if (!end) throw new Error('The testSuite has no end tag to put the case before.');
  // An infoset in no namespace must not fall into the suite's default one.
  const declaration = node.bindings.get('tdml') === TDML_NAMESPACE ? '' : ` xmlns:tdml="${TDML_NAMESPACE}"`;
  const bindings = declaration + (node.namespaceOf('') ? ' xmlns=""' : '');
  const hasConfig = node.attributes.has('defaultConfig');
  return { from: end.index, insert: `\n${caseLines(file, sample, bindings, hasConfig).join('\n')}\n` };
}

function caseLines(file: string, sample: Sample, bindings: string, hasDefaultConfig: boolean): string[] {
  const { name, bytes, processor, settings } = sample;
  const options = { variables: settings.variables, validate: settings.validation !== 'off' };
  const { complete, ok, infoset, diagnostics } = processor.parse(bytes, options);
  const configuration = configurationLines(settings);
  const isConfigured = configuration.length > 0 || hasDefaultConfig;
  const attributes = {
    name,
    model: relative(dirname(file), settings.file).split(sep).join('/'),
    root: processor.root.name,
    rootNS: processor.root.namespace || undefined,
    config: isConfigured ? `${name}-config` : undefined,
    roundTrip:
      complete && processor.root.compilation.unparses
        ? ROUND_TRIPS[roundTrip(processor, bytes, options).verdict]
        : 'none',
    validation: ok || !complete ? (settings.validation ?? 'limited') : 'off',
  };
  const written = Object.entries(attributes).flatMap(([key, value]) => (value ? ` ${key}="${escapeXml(value)}"` : []));
  const expectation =
    complete && infoset
      ? within('infoset', within('dfdlInfoset', infosetLines(infoset.toXml())))
      : within('errors', [`<tdml:error>${diagnostics.filter(isError).at(-1)?.kind}</tdml:error>`]);
  return indented([
    ...(isConfigured ? within('defineConfig', configuration, `${bindings} name="${escapeXml(name)}-config"`) : []),
    ...within('parserTestCase', [...within('document', dataLines(bytes)), ...expectation], bindings + written.join('')),
  ]);
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function within(name: string, lines: readonly string[], attributes = ''): string[] {
  return [`<tdml:${name}${attributes}>`, ...indented(lines), `</tdml:${name}>`];
}

/** A line break within a value stays inside its line, where indenting cannot change it. */
function infosetLines(xml: string): string[] {
  const tags = xml.replace(/^<\?xml.*?\?>\s*/, '').trimEnd();
  return tags.split(/(?<=>)\n(?= *<[^/])|(?<=<\/[^>]*>|\/>)\n/);
}

/** Text where XML can hold the data as it is, and otherwise hexadecimal. */
function dataLines(bytes: Uint8Array): string[] {
  const buffer = Buffer.from(bytes);
  const text = buffer.toString('utf8');
  if (/[^\P{Cc}\t\n]|[\u2028\uFEFF\uFFFD-\uFFFF]/u.test(text)) {
    const rows =
      buffer
        .toString('hex')
        .toUpperCase()
        .match(/.{1,32}/g) ?? [];
    return within(
      'documentPart',
      rows.map((row) => row.replace(/..(?=.)/g, '$& ')),
      ' type="byte"',
    );
  }
  return [`<tdml:documentPart type="text">${text.replace(/[&<>]/g, escapeXml)}</tdml:documentPart>`];
}

function configurationLines({ variables = {}, tunables = {} }: SchemaSettings): string[] {
  const binds = Object.entries(variables).map(
    ([name, value]) => `<daf:bind name="${escapeXml(name)}">${escapeXml(value)}</daf:bind>`,
  );
  const values = Object.entries(tunables).map(([name, value]) => `<daf:${name}>${escapeXml(value)}</daf:${name}>`);
  const section = (name: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [`<daf:${name} xmlns:daf="${DAF}">`, ...indented(lines), `</daf:${name}>`];
  return [...section('externalVariableBindings', binds), ...section('tunables', values)];
}
