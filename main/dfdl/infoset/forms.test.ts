import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import type { InfosetEvent, InfosetNode, InfosetSource, Processor } from '../index';
import {
  BINARY,
  bitField,
  byte,
  choice,
  compile,
  complex,
  csv,
  el,
  group,
  int,
  MANY,
  OPTIONAL,
  SCHEMA_FILE,
  type SchemaSource,
  schemaText,
  seq,
  simpleType,
  sized,
  str,
} from '../testing/builder';
import { bytesOf, type Data, scratchFile, show } from '../testing/data';
import { both, errorsOf, table } from '../testing/table';

const NIL = { nillable: true, nilKind: 'literalValue', nilValue: '-' };
const processor = compile(csv(el('n', 'integer', NIL), complex('c', MANY, { initiator: '#' }, str('s'))));
const infosetFrom = (source: Processor, data: Data) => source.parse(bytesOf(data)).infoset ?? expect.unreachable();
const start = (name: string, namespace = '', nil = false): InfosetEvent => ({ kind: 'start', name, namespace, nil });
const text = (value: string): InfosetEvent => ({ kind: 'text', text: value });
const END: InfosetEvent = { kind: 'end' };

function dataOf(source: InfosetSource, from = processor) {
  const result = from.unparse(source);
  expect(errorsOf(result)).toEqual([]);
  return show(result.bytes);
}

describe('writing', () => {
  const infoset = infosetFrom(processor, '-,#<&"');

  test('XML', () =>
    expect(infoset.toXml().replace(/>\s+</g, '><').trim()).toBe(
      '<?xml version="1.0" encoding="UTF-8"?><t:r xmlns:t="urn:test" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><n xsi:nil="true"/><c><s>&lt;&amp;"</s></c></t:r>',
    ));

  test('JSON and objects keep an array of one', () => {
    const expected = { r: { n: null, c: [{ s: '<&"' }] } };
    expect(JSON.parse(infoset.toJson())).toEqual(expected);
    expect(infoset.toObject()).toEqual(expected);
  });

  test('events', () =>
    expect([...infoset.events()]).toEqual([
      start('r', 'urn:test'),
      start('n', '', true),
      END,
      start('c'),
      start('s'),
      text('<&"'),
      END,
      END,
      END,
    ]));

  test('XML stands in for what it cannot hold, and stays well-formed', () => {
    const wide = compile(str('s', { encoding: 'UTF-16LE' }));
    const data = Buffer.from('\0\x1f\t\n]]>\ud800 \udfff\ufffe\uffff😀', 'utf16le');
    const xml = infosetFrom(wide, data).toXml();
    const texts: string[] = [];
    const parser = new SaxesParser();
    parser.on('text', (each) => void texts.push(each));
    parser.write(xml).close();
    expect(texts).toContain('\ue000\ue01f\t\n]]>\ue800 \uefff\uf0fe\uf0ff😀');
    expect(dataOf({ xml }, wide)).toBe(show(data));
  });

  test('two elements of one name survive every form', () => {
    const twice = compile(csv(int('a'), int('b', OPTIONAL, { initiator: 'b' }), int('a')));
    for (const data of ['1,b2,3', '1,3']) {
      const parsed = infosetFrom(twice, data);
      for (const source of [{ xml: parsed.toXml() }, { json: parsed.toJson() }, parsed])
        expect(dataOf(source, twice)).toBe(data);
    }
  });

  test('an object loses neither of two elements of one name', () => {
    const twice = compile(csv(int('a'), int('a')));
    expect(dataOf({ object: infosetFrom(twice, '1,3').toObject() }, twice)).toBe('1,3');
  });
});

table('names and characters', [
  [
    'names that objects already have',
    csv(str('__proto__'), str('constructor'), str('é.名')),
    both('1,2,3', JSON.parse('{"__proto__":1,"constructor":2,"é.名":3}')),
  ],
  ['carriage returns', str('s'), both('a\r\nb\r', { s: 'a\r\nb\r' })],
  ['line separators and backslashes', str('s'), both('\u0085\u2028\\"\x7f', { s: '\u0085\u2028\\"\x7f' })],
]);

describe('reading', () => {
  test.for([
    ['large numbers stay exact', '{"r": {"n": 12345678901234567890123}}', '12345678901234567890123'],
    ['escapes', '{"r": {"n": null, "c": [{"s": "\\u0041\\/\\ud83d\\ude00"}]}}', '-,#A/😀'],
    ['an empty array', '{"r": {"n": " +01 ", "c": []}}', '1'],
    ['one occurrence without brackets', '{"r": {"n": 1, "c": {"s": true}}}', '1,#true'],
  ])('JSON: %s', ([, json, data]) => {
    expect(dataOf({ json })).toBe(show(data));
    expect(dataOf({ json: { file: scratchFile(json) } })).toBe(show(data));
  });

  test('events may split text and leave out namespaces', () =>
    expect(dataOf({ events: [{ kind: 'start', name: 'r' }, start('n'), text('1'), text('2'), END, END] })).toBe('12'));

  test('members may come in any order, unless names repeat', () => {
    const nested = compile(csv(int('z'), complex('c', seq({ separator: ':' }, int('y'), int('x'))), int('a')));
    const object = { r: { a: '4', c: { x: '3', y: '2' }, z: '1' } };
    expect(dataOf({ object }, nested)).toBe('1,2:3,4');
    expect(dataOf({ json: JSON.stringify(object) }, nested)).toBe('1,2:3,4');
    const either = compile(choice(csv(int('a'), int('b')), csv(int('b'), int('a'))));
    expect(dataOf({ object: { r: { b: '2', a: '1' } } }, either)).toBe('2,1');
  });

  test('a member that is undefined is absent', () =>
    expect(dataOf({ object: { r: { n: '1', c: undefined as never } } })).toBe('1'));

  test('a string that is undefined is not written as the word', () =>
    expect(processor.unparse({ object: { r: { n: '1', c: { s: undefined as never } } } }).ok).toBe(false));

  const r = start('r', 'urn:test');
  test.for<[string, InfosetSource]>([
    ['malformed JSON', { json: '{"r": {"n": 1}' }],
    ['JSON that is no object', { json: '[]' }],
    ['JSON nested without end', { json: '{"r":'.repeat(50_000) }],
    ['an array of arrays', { json: '{"r": {"n": 1, "c": [[]]}}' }],
    ['two values for a scalar', { object: { r: { n: ['1', '2'] } } }],
    ['an unknown member', { object: { r: { n: '1', x: '' } } }],
    ['a value for a complex element', { object: { r: { n: '1', c: 'x' } } }],
    ['children for a simple element', { object: { r: { n: { x: '1' } } } }],
    ['a second root', { object: { r: { n: '1' }, s: '' } }],
    ['no events', { events: [] }],
    ['events that stop early', { events: [r, start('n'), text('1'), END] }],
    ['events after a stray end', { events: [r, start('n'), text('1'), END, END, END, start('c')] }],
    ['another namespace', { events: [r, start('n', 'urn:test'), text('1'), END, END] }],
  ])('refuses %s', ([, source]) =>
    expect(processor.unparse(source)).toMatchObject({ ok: false, diagnostics: [{ kind: 'Unparse Error' }] }),
  );
});

describe('the source map', () => {
  const flatten = (node: InfosetNode): InfosetNode[] => node.children.flatMap((child) => [child, ...flatten(child)]);
  const globals = [simpleType('u8', 'unsignedByte', BINARY), group('h', seq(byte('hidden', { default: 0 })))];
  const PREFIXED = { lengthKind: 'prefixed', prefixLengthType: 't:u8', prefixIncludesPrefixLength: 'no' };
  const tagged = (name: string) => str(name, { initiator: name });

  test.for<[string, SchemaSource, Data, string]>([
    [
      'delimiters belong to the element and separators do not',
      csv(str('a', { initiator: '<', terminator: '>' }), str('b', MANY)),
      '<é>,1,22',
      'a 0-4, b 5-6, b 7-9',
    ],
    ['bits', [bitField('a', 2), bitField('b', 6)], 'x', 'a 0-0.25, b 0.25-1'],
    [
      'a prefix belongs to its element',
      { globals, body: complex('c', PREFIXED, str('a', PREFIXED)) },
      '\x03\x01a_',
      'c 0-4, a 1-3',
    ],
    ['hidden elements are left out', { globals, body: [seq({ hiddenGroupRef: 't:h' }), str('a')] }, 'ha', 'a 1-2'],
    [
      'calculated and defaulted elements have no length',
      csv(int('a'), int('x', { inputValueCalc: '{ 1 }' }), int('d', { default: 1 })),
      '1,',
      'a 0-1, x 1-1, d 2-2',
    ],
    ['a nil has its text', int('a', NIL), '-', 'a 0-1'],
    ['an abandoned branch leaves no trace', choice(csv(int('a'), int('b')), str('s')), '1,x', 's 0-3'],
    [
      'unordered members keep their places',
      csv({ sequenceKind: 'unordered' }, tagged('a'), tagged('b')),
      'b1,a2',
      'a 3-5, b 0-2',
    ],
    [
      'a layer that keeps its length',
      { layers: ['byteSwap'], body: [byte('k'), seq({ layer: 'byteSwap:twobyteswap' }, str('a', sized(2)), str('b'))] },
      'kabcd',
      'k 0-1, a 1-3, b 3-5',
    ],
    [
      'a layer that does not',
      {
        layers: ['base64_MIME'],
        body: [byte('k'), seq({ layer: 'base64_MIME:base64_MIME' }, str('a', sized(1)), str('b'))],
      },
      'kYWI=',
      'k 0-1, a 1-5, b 1-5',
    ],
  ])('%s', ([, schema, data, expected]) => {
    const nodes = flatten(infosetFrom(compile(schema), data).root);
    expect(nodes.map(({ name, startBit, endBit }) => `${name} ${startBit / 8}-${endBit / 8}`).join(', ')).toBe(
      expected,
    );
  });

  test('a node has its type, value and declaration', () => {
    const schema = csv(int('a'), int('b'));
    const line =
      schemaText(schema)
        .split('\n')
        .findIndex((each) => each.includes('name="b"')) + 1;
    expect(infosetFrom(compile(schema), '1,02').root.children[1]).toMatchObject({
      name: 'b',
      namespace: '',
      type: 'int',
      text: '2',
      nil: false,
      location: { file: SCHEMA_FILE, line, column: 1 },
    });
  });

  test('a failed parse keeps what it had', () =>
    expect(infosetFrom(compile(csv(int('a'), int('b'))), '12,x').root.children[0]).toMatchObject({
      text: '12',
      endBit: 16,
    }));

  test('a parse that fails in a layer stays within the stored data', () => {
    const schema = {
      layers: ['byteSwap'],
      body: [str('k', sized(8)), seq({ layer: 'byteSwap:twobyteswap' }, str('a', sized(2)), int('b'))],
    };
    const { infoset, diagnostics, endBit } = compile(schema).parse(bytesOf('12345678abcd'));
    expect(diagnostics[0].bitPosition).toBeGreaterThanOrEqual(64);
    expect(endBit).toBeGreaterThanOrEqual(64);
    expect(infoset?.root.children[1].startBit).toBe(64);
  });
});
