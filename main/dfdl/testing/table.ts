import { describe, expect, test } from 'vitest';
import {
  DfdlError,
  type Diagnostic,
  formatDiagnostic,
  type InfosetObject,
  type ParseOptions,
  type ParseResult,
  type Processor,
  type RunOptions,
} from '../index';
import { compile, type SchemaSource } from './builder';
import { bytesOf, Collector, chunksOf, type Data, show } from './data';

/** The root's children, as in a JSON infoset. A number or a boolean stands for its text. */
export type Content = { readonly [name: string]: unknown };

export type Check = (compiled: () => Processor) => void | Promise<void>;

export type Row = readonly [name: string, schema: SchemaSource, ...checks: [Check, ...Check[]]];

export function infosetOf(content: Content | null): InfosetObject {
  const asText = (_: string, value: unknown): unknown => (typeof value === 'object' ? value : String(value));
  return JSON.parse(JSON.stringify({ r: content }, asText));
}

export function errorsOf({ diagnostics }: { readonly diagnostics: readonly Diagnostic[] }): string[] {
  return diagnostics.filter(({ kind }) => kind !== 'Schema Definition Warning').map((each) => formatDiagnostic(each));
}

export function objectOf(result: ParseResult): InfosetObject | undefined {
  expect(errorsOf(result)).toEqual([]);
  return result.infoset?.toObject();
}

/** The data gives the content: in memory, written out while parsing, and arriving byte by byte. */
export function parses(data: Data, content: Content, options: ParseOptions = {}): Check {
  return async (compiled) => {
    const processor = compiled();
    const bytes = bytesOf(data);
    const expected = infosetOf(content);
    expect(objectOf(processor.parse(bytes, options)), `parsing ${show(data)}`).toEqual(expected);
    const json = new Collector();
    processor.parse(bytes, { ...options, output: { format: 'json', write: json.write } });
    expect(JSON.parse(json.bytes.toString()), `writing while parsing ${show(data)}`).toEqual(expected);
    if (bytes.length === 0 || options.bitLength !== undefined) return;
    const first = await processor.parseStream(chunksOf(bytes, 1), options)[Symbol.asyncIterator]().next();
    expect(objectOf(first.value), `parsing a stream of ${show(data)}`).toEqual(expected);
  };
}

/** The content gives the data, both in memory and through a sink. */
export function unparses(content: Content, data: Data, options: RunOptions = {}): Check {
  return (compiled) => {
    const object = infosetOf(content);
    const result = compiled().unparse({ object }, options);
    expect(errorsOf(result), `unparsing ${JSON.stringify(content)}`).toEqual([]);
    expect(show(result.bytes)).toBe(show(data));
    const sink = new Collector();
    compiled().unparse({ object }, { ...options, write: sink.write });
    expect(show(sink.bytes)).toBe(show(data));
  };
}

/** Each gives the other, and the data also comes back by way of XML. */
export function both(data: Data, content: Content, options: RunOptions = {}): Check {
  return async (compiled) => {
    await parses(data, content, options)(compiled);
    await unparses(content, data, options)(compiled);
    const xml = compiled().parse(bytesOf(data), options).infoset?.toXml() ?? '';
    expect(show(compiled().unparse({ xml }, options).bytes), `unparsing ${xml}`).toBe(show(data));
  };
}

type Fault = Partial<Diagnostic>;

function expectFault(result: Pick<ParseResult, 'ok' | 'diagnostics'>, fault: Fault, what: string): void {
  expect(result.ok, what).toBe(false);
  expect(result.diagnostics.at(-1), what).toMatchObject(fault);
}

/** Parsing fails, with a Parse Error unless the fault says otherwise. */
export function rejects(data: Data, fault: Fault = {}, options: ParseOptions = {}): Check {
  return (compiled) =>
    expectFault(compiled().parse(bytesOf(data), options), { kind: 'Parse Error', ...fault }, `parsing ${show(data)}`);
}

/** Unparsing fails, with an Unparse Error unless the fault says otherwise. */
export function refuses(content: Content, fault: Fault = {}, options: RunOptions = {}): Check {
  return (compiled) => {
    const result = compiled().unparse({ object: infosetOf(content) }, options);
    expectFault(result, { kind: 'Unparse Error', ...fault }, `unparsing ${JSON.stringify(content)}`);
  };
}

export const SCHEMA_ERROR: Fault = { kind: 'Schema Definition Error' };
export const VALIDATION_ERROR: Fault = { kind: 'Validation Error' };

export function diagnosticsThrownBy(action: () => unknown): readonly Diagnostic[] {
  try {
    action();
  } catch (error) {
    if (error instanceof DfdlError) return error.diagnostics;
    throw error;
  }
  return [];
}

/** The schema does not compile. The id or message must match, so that another mistake in it cannot pass the test. */
export function illegal(reason: RegExp): Check {
  return (compiled) => {
    const [first] = diagnosticsThrownBy(compiled);
    expect(first?.kind).toBe('Schema Definition Error');
    expect(`${first.id} ${first.message}`).toMatch(reason);
  };
}

export function warns(id: string): Check {
  return (compiled) => expect(compiled().warnings.map((warning) => warning.id)).toContain(id);
}

export function table(title: string, rows: readonly Row[]): void {
  describe(title, () => {
    for (const [name, schema, ...checks] of rows) {
      test(name, async () => {
        let processor: Processor | undefined;
        for (const check of checks) await check(() => (processor ??= compile(schema)));
      });
    }
  });
}
