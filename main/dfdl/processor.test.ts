import { describe, expect, test } from 'vitest';
import { formatDiagnostic, loadProcessor } from './index';
import {
  bitField,
  byte,
  choice,
  compile,
  complex,
  csv,
  dfdl,
  el,
  facet,
  int,
  MANY,
  SCHEMA_FILE,
  schemaText,
  seq,
  simpleType,
  sized,
  str,
} from './testing/builder';
import { bits, bytesOf, show } from './testing/data';
import {
  both,
  diagnosticsThrownBy,
  illegal,
  objectOf,
  parses,
  refuses,
  rejects,
  SCHEMA_ERROR,
  table,
  unparses,
  VALIDATION_ERROR,
} from './testing/table';

const lineOf = (schema, name) =>
  schemaText(schema)
    .split('\n')
    .findIndex((line) => line.includes(`name="${name}"`)) + 1;

describe('diagnostics', () => {
  test('say what was expected and found, where in the schema, in the infoset and in the data', () => {
    const schema = complex('row', { minOccurs: 2, maxOccurs: 2 }, int('n', { initiator: '#', terminator: ';' }));
    const [fault] = compile(schema).parse(bytesOf('#1;?2;')).diagnostics;
    expect(formatDiagnostic(fault).split('\n')).toEqual([
      'Parse Error: Expected the initiator "#", but found "?2;". [missing-initiator]',
      `  schema: ${SCHEMA_FILE}:${lineOf(schema, 'n')}:1`,
      '  element: /r/row[2]/n',
      '  data: byte 3',
    ]);
  });

  test('name the bit', () => {
    const [fault] = compile([bitField('a', 11), bitField('b', 6)]).parse(bytesOf('ab')).diagnostics;
    expect(formatDiagnostic(fault)).toMatch(/Expected 6 more bits, but found 5\.[\s\S]*data: byte 1, bit 3/);
  });

  test("list a choice's branches, the one that got furthest first", () => {
    const branches = choice(
      int('near', { initiator: 'x' }),
      complex('far', csv(int('a'), int('b'), int('c'))),
      complex('mid', csv(int('d'), int('e', { initiator: 'x' }))),
    );
    const [fault] = compile(branches).parse(bytesOf('1,2,z')).diagnostics;
    expect(fault.causes.map(({ path }) => path)).toEqual(['/r/far/c', '/r/mid/e', '/r/near']);
  });

  test('explain left-over data by the occurrence that failed', () => {
    const { diagnostics, complete } = compile(int('n', MANY, { terminator: ';' })).parse(bytesOf('1;x;'));
    expect(complete).toBe(false);
    expect(diagnostics).toMatchObject([
      { id: 'left-over-data', bitPosition: 16, causes: [{ id: 'invalid-value', path: '/r/n[2]' }] },
    ]);
  });
});

const small = { globals: [simpleType('small', 'int', {}, facet('maxInclusive', 9))], body: el('n', 't:small') };
const external = dfdl('defineVariable', { name: 'sep', type: 'xs:string', external: true, defaultValue: ',' });
const separated = { globals: [external], body: seq({ separator: '{ $t:sep }' }, int('a'), int('b')) };

table('options of a run', [
  [
    'validation, in both directions',
    small,
    both('12', { n: 12 }),
    both('9', { n: 9 }, { validate: true }),
    rejects('12', VALIDATION_ERROR, { validate: true }),
    refuses({ n: 12 }, VALIDATION_ERROR, { validate: true }),
  ],
  [
    'an external variable lasts for one run',
    separated,
    both('1|2', { a: 1, b: 2 }, { variables: { sep: '|' } }),
    both('1,2', { a: 1, b: 2 }),
    both('1;2', { a: 1, b: 2 }, { variables: { '{urn:test}sep': ';' } }),
    rejects('1,2', { ...SCHEMA_ERROR, id: 'external-variable' }, { variables: { other: '|' } }),
  ],
]);

const amounts = csv(
  el('free', 'decimal', { textNumberPattern: '#.#' }),
  el('fixed', 'decimal', { textNumberPattern: '0.0' }),
);

table('fractions longer than their pattern', [
  ['are rounded', amounts, unparses({ free: 49.15, fixed: 49.15 }, '49.2,49.2')],
  [
    'are kept on request, where their length may vary',
    { body: amounts, tunables: { keepFractionDigits: 'true' } },
    unparses({ free: 49.15, fixed: 49.15 }, '49.15,49.2'),
  ],
]);

const ENDLESS = { ...SCHEMA_ERROR, id: 'too-many-occurrences' };

table('counts that nothing in the input bears out', [
  [
    'when parsing',
    [int('n', { terminator: ';' }), str('s', MANY, { occursCountKind: 'expression', occursCount: '{ ../n }' })],
    parses('3;a', { n: 3, s: ['a', '', ''] }),
    rejects('2000000000;a', ENDLESS),
  ],
  ...['none', 'padChar'].map((textPadKind) => [
    `a length, with textPadKind ${textPadKind}`,
    [int('n', { terminator: ';' }), str('s', sized('{ ../n }'), { textPadKind })],
    refuses({ n: 2e9, s: 'a' }, { id: 'limit-exceeded', path: '/r/s' }),
  ]),
  ['when unparsing', int('n', sized(1), { default: 1, minOccurs: 2e9, maxOccurs: 2e9 }), refuses({}, ENDLESS)],
]);

test('full validation finds what the XSD forbids', async () => {
  const processor = compile(small);
  const xmlOf = (data) => processor.parse(bytesOf(data)).infoset.toXml();
  expect(await processor.validateXsd(xmlOf('9'))).toEqual([]);
  expect(await processor.validateXsd(xmlOf('10'))).toMatchObject([VALIDATION_ERROR]);
});

const namespace = 'urn:test';
const plugin = {
  functions: [
    {
      namespace,
      name: 'half',
      parameters: ['int'],
      result: 'int',
      call: (n) => {
        if (n % 2) throw new Error('It is odd.');
        return n / 2;
      },
    },
  ],
  encodings: [{ name: 'X-COMPASS', bitsPerCharacter: 2, characters: 'NESW' }],
  layers: [
    {
      namespace,
      name: 'mirror',
      decode: (input) => input.read(3).reverse(),
      encode: (bytes) => Uint8Array.from(bytes).reverse(),
    },
  ],
};
const halving = { plugins: [plugin], body: [byte('n'), int('h', { inputValueCalc: '{ t:half(../n) }' })] };

table('plug-ins', [
  [
    'a function',
    halving,
    parses('\x08', { n: 8, h: 4 }),
    rejects('\x07', { message: expect.stringContaining('It is odd.') }),
  ],
  ['a function without its plug-in', halving.body, illegal(/half/)],
  [
    'an encoding',
    { plugins: [plugin], body: str('way', sized(4, 'characters'), { encoding: 'x-compass' }) },
    both(bits('11 00 01 10'), { way: 'WNES' }),
  ],
  [
    'a layer',
    { plugins: [plugin], body: [seq({ layer: 't:mirror' }, str('a')), str('z')] },
    both('cbaz', { a: 'abc', z: 'z' }),
    rejects('cb', { message: expect.stringContaining('needs 3 bytes') }),
  ],
]);

describe('a saved processor', () => {
  test('works without its files, in both directions', () => {
    const reloaded = loadProcessor(compile(separated).save());
    expect(objectOf(reloaded.parse(bytesOf('1|2'), { variables: { sep: '|' } }))).toEqual({ r: { a: '1', b: '2' } });
    expect(show(reloaded.unparse({ object: { r: { a: '3', b: '4' } } }).bytes)).toBe('3,4');
  });

  test('keeps its root and tunables', () => {
    const saved = compile({
      globals: [complex('list', int('n', MANY, sized(1)))],
      body: str('s'),
      root: 'list',
      tunables: { maxOccursBounds: '2' },
    }).save();
    expect(objectOf(loadProcessor(saved).parse(bytesOf('12')))).toEqual({ list: { n: ['1', '2'] } });
    expect(loadProcessor(saved).parse(bytesOf('123')).diagnostics).toMatchObject([{ id: 'too-many-occurrences' }]);
  });

  test('needs its plug-ins again', () => {
    const saved = compile(halving).save();
    expect(diagnosticsThrownBy(() => loadProcessor(saved))[0].message).toContain('half');
    expect(objectOf(loadProcessor(saved, { plugins: [plugin] }).parse(bytesOf('\x02')))).toEqual({
      r: { n: '2', h: '1' },
    });
  });

  test('is refused when it is cut short', () => {
    const saved = compile(small).save();
    expect(diagnosticsThrownBy(() => loadProcessor(saved.subarray(0, 200)))).toMatchObject([
      { id: 'unreadable-saved-processor' },
    ]);
  });
});
