import { closeSync, fstatSync, openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { InfosetEvent, ParseResult } from './index';
import {
  assert,
  BINARY,
  bitField,
  byte,
  choice,
  compile,
  complex,
  csv,
  dfdl,
  el,
  int,
  MANY,
  OPTIONAL,
  type SchemaSource,
  seq,
  simpleType,
  sized,
  str,
} from './testing/builder';
import { bytesOf, Collector, chunksOf, gather, hex, scratchFile, scratchFolder } from './testing/data';
import { errorsOf, infosetOf, objectOf } from './testing/table';

const LINES = { separator: '%NL;', separatorPosition: 'postfix', outputNewLine: '%CR;%LF;' };
const range = (count: number) => Array.from({ length: count }, (_, index) => index);
/** Lengths vary, so that the edges of the input's window fall at every place in a record. */
const word = (index: number) => 'aé€😀'.repeat(20 + (index % 23)) + 'x'.repeat(index % 7);
const quotes = dfdl('escapeScheme', {
  escapeKind: 'escapeBlock',
  escapeBlockStart: '"',
  escapeBlockEnd: '"',
  escapeEscapeCharacter: '"',
  extraEscapedCharacters: '',
  generateEscapeBlock: 'whenNeeded',
});
const LONG = word(0).repeat(3000);

interface Large {
  schema: SchemaSource;
  count: number;
  record(index: number): [data: string, content: object];
  encoding?: BufferEncoding;
}

const LARGE: Record<string, Large> = {
  'escaped fields': {
    schema: {
      globals: [dfdl('defineEscapeScheme', { name: 'e' }, quotes)],
      body: seq(LINES, complex('c', MANY, csv(int('i'), str('s', { escapeSchemeRef: 't:e' })))),
    },
    count: 4000,
    record: (i) => [`${i},"${word(i)}"",\n${word(i + 1)}"\r\n`, { i, s: `${word(i)}",\n${word(i + 1)}` }],
  },
  'patterns and backtracking': {
    schema: complex(
      'c',
      MANY,
      choice(
        ...['!', '?'].map((terminator, branch) =>
          str(`s${branch}`, { lengthKind: 'pattern', lengthPattern: '[^!?]+', terminator }),
        ),
      ),
    ),
    count: 4000,
    record: (i) => [word(i) + '!?'[i % 2], { [`s${i % 2}`]: word(i) }],
  },
  'UTF-16 with a delimiter of several characters': {
    schema: {
      format: { encoding: 'UTF-16LE', utf16Width: 'variable' },
      body: complex('c', MANY, str('k', sized(5, 'characters')), str('s', { terminator: 'x😀%WSP+;;' })),
    },
    encoding: 'utf16le',
    count: 3000,
    record: (i) => [`😀a😀b€${word(i)}x😀 ;`, { k: '😀a😀b€', s: word(i) }],
  },
  'lengths that look ahead': {
    schema: complex(
      'c',
      MANY,
      int('n', { terminator: ':', outputValueCalc: "{ dfdl:valueLength(../box, 'bytes') }" }),
      complex('box', sized('{ ../n }'), str('s')),
    ),
    count: 3000,
    record: (i) => [`${Buffer.byteLength(word(i))}:${word(i)}`, { n: Buffer.byteLength(word(i)), box: { s: word(i) } }],
  },
  'values longer than the window, in a branch that fails at its end': {
    schema: complex(
      'c',
      MANY,
      choice(
        seq(str('p', { lengthKind: 'pattern', lengthPattern: '[^;]+', terminator: ';!' })),
        str('s', { terminator: ';' }),
      ),
    ),
    count: 3,
    record: (i) => (i === 1 ? [`${LONG};!`, { p: LONG }] : [`${LONG};`, { s: LONG }]),
  },
};

describe('large data', () => {
  test.for(Object.keys(LARGE))('%s', (name) => {
    const { schema, count, record, encoding } = LARGE[name];
    const records = range(count).map(record);
    const data = Buffer.from(records.map(([text]) => text).join(''), encoding);
    const processor = compile(schema);
    const whole = processor.parse(data);
    expect(
      JSON.stringify(objectOf(whole)) === JSON.stringify(infosetOf({ c: records.map(([, content]) => content) })),
    ).toBe(true);

    const xml = new Collector();
    const streamed = processor.parse({ file: scratchFile(data) }, { output: { format: 'xml', write: xml.write } });
    expect(streamed).toMatchObject({ ok: true, infoset: undefined, endBit: data.length * 8 });
    expect(xml.bytes.equals(bytesOf(whole.infoset?.toXml() ?? ''))).toBe(true);

    const written = new Collector();
    expect(errorsOf(processor.unparse({ xml: { file: scratchFile(xml.bytes) } }, { write: written.write }))).toEqual(
      [],
    );
    expect(written.bytes.equals(data)).toBe(true);
    expect(written.pieces.length).toBeGreaterThan(1);
  });

  const lines = range(3000).map(word);
  const text = lines.map((line) => `${line}\n`).join('');
  const line = (name: string) => str(name, MANY, { terminator: '%NL;' });
  const streamedObject = (schema: SchemaSource, data: string) => {
    const json = new Collector();
    const result = compile(schema).parse(
      { file: scratchFile(data) },
      { output: { format: 'json', write: json.write } },
    );
    expect(errorsOf(result)).toEqual([]);
    return JSON.parse(json.bytes.toString()).r;
  };

  test('nothing of a branch is written before it is certain', () => {
    const schema = choice(seq(line('a'), seq(assert('{ fn:false() }'))), seq(line('b')));
    expect(streamedObject(schema, text)).toEqual({ b: lines });
  });

  test('a last branch is written as it goes, as nothing could replace it', () => {
    const schema = choice(str('x', { initiator: '#' }), seq(line('b'), int('z')));
    expect(streamedObject(schema, `${text}1`)).toEqual({ b: lines, z: '1' });
    const json = new Collector();
    const output = { format: 'json', write: json.write } as const;
    const { diagnostics } = compile(schema).parse({ file: scratchFile(`${text}oops`) }, { output });
    expect(json.pieces.length).toBeGreaterThan(1);
    expect(diagnostics).toMatchObject([{ id: 'no-branch', causes: [{ path: '/r/z' }, { path: '/r/x' }] }]);
  });

  test('a last branch is held while an outer choice is open', () => {
    const inner = choice(str('x', { initiator: '#' }), seq(line('a'), int('z')));
    expect(streamedObject(choice(inner, seq(line('b'))), text)).toEqual({ b: lines });
  });

  test('what a later expression needs is kept', () => {
    const last = str('z', { inputValueCalc: '{ fn:concat(../a[2], xs:string(fn:count(../a))) }' });
    expect(streamedObject([line('a'), last], text).z).toBe(`${lines[1]}3000`);
  });

  test('an unordered sequence is sorted before it is written', () => {
    const members = ['a', 'b'].map((name) =>
      str(name, MANY, { occursCountKind: 'parsed', initiator: name, terminator: '%NL;' }),
    );
    const data = lines.map((each, index) => `${'ba'[index % 2]}${each}\n`).join('');
    const { a, b } = streamedObject(seq({ sequenceKind: 'unordered' }, ...members), data);
    expect([a.length, b.length, a[0], b[0]]).toEqual([1500, 1500, lines[1], lines[0]]);
  });

  test('a fault far into the data is placed and shown', () => {
    const output = { format: 'null', write: () => expect.unreachable() } as const;
    const [fault] = compile([line('a'), int('z')]).parse({ file: scratchFile(`${text}oops`) }, { output }).diagnostics;
    expect(fault).toMatchObject({ path: '/r/z', bitPosition: Buffer.byteLength(text) * 8 });
    expect(fault.message).toContain('oops');
  });

  test('a count before a long array', () => {
    const processor = compile([int('n', { terminator: ';', outputValueCalc: '{ fn:count(../a) }' }), line('a')]);
    const sink = new Collector();
    processor.unparse({ object: { r: { a: lines } } }, { write: sink.write });
    expect(sink.bytes.equals(bytesOf('3000;', text))).toBe(true);
  });

  test('data is written before the events end', () => {
    const sink = new Collector();
    let early = 0;
    function* events(): Generator<InfosetEvent> {
      yield { kind: 'start', name: 'r' };
      for (const text of lines) yield* [{ kind: 'start', name: 'a' }, { kind: 'text', text }, { kind: 'end' }] as const;
      early = sink.bytes.length;
      yield { kind: 'end' };
    }
    expect(compile(line('a')).unparse({ events: events() }, { write: sink.write }).bytes).toHaveLength(0);
    expect(early).toBeGreaterThan(sink.bytes.length / 2);
  });
});

describe('sources', () => {
  const processor = compile(str('a'));

  test('a descriptor is read and left open', () => {
    const fd = openSync(scratchFile('é'), 'r');
    expect(objectOf(processor.parse({ fd }))).toEqual({ r: { a: 'é' } });
    expect(fstatSync(fd).size).toBe(2);
    closeSync(fd);
  });

  test('a view of a larger buffer', () =>
    expect(objectOf(processor.parse(new Uint8Array(bytesOf('abcd')).subarray(1, 3)))).toEqual({ r: { a: 'bc' } }));

  test('an empty file', () => expect(objectOf(processor.parse({ file: scratchFile('') }))).toEqual({ r: { a: '' } }));

  test('a missing file throws', () => {
    const file = `${scratchFolder()}/missing`;
    expect(() => processor.parse({ file })).toThrow(/ENOENT/);
    expect(() => processor.unparse({ xml: { file } })).toThrow(/ENOENT/);
  });

  test('an infoset does not change with the bytes that it came from', () => {
    const data = hex('0102');
    const result = compile(el('a', 'hexBinary', sized(2))).parse(data);
    data.fill(0);
    expect(objectOf(result)).toEqual({ r: { a: '0102' } });
  });

  test('binary values outlive the window that they were read through', () => {
    const data = Buffer.from(range(700_000).map((index) => index % 251));
    const { infoset } = compile(el('a', 'hexBinary', MANY, sized(1000))).parse({ file: scratchFile(data) });
    expect(hex(infoset?.root.children.map(({ text }) => text).join('') ?? '').equals(data)).toBe(true);
  });

  test('what a sink throws reaches the caller', () => {
    const write = () => {
      throw new Error('The disk is full.');
    };
    expect(() => processor.parse(bytesOf('a'), { output: { format: 'xml', write } })).toThrow('disk');
    expect(() => processor.unparse({ object: { r: { a: 'a' } } }, { write })).toThrow('disk');
  });
});

describe('messages', () => {
  const summary = (results: Iterable<ParseResult>) =>
    Array.from(results, ({ ok, infoset, endBit }) => [ok && infoset?.toObject().r, endBit / 8]);
  const processor = compile([
    { terminator: '%NL;' },
    csv(int('i'), str('s', OPTIONAL, { lengthKind: 'pattern', lengthPattern: '[^\\r\\n]+' })),
  ]);
  const data = '1,é😀\r\n22\r333,€\n';
  const expected = [
    [{ i: '1', s: 'é😀' }, 10],
    [{ i: '22' }, 13],
    [{ i: '333', s: '€' }, 21],
  ];

  test('from bytes and from a file', () => {
    expect(summary(processor.parseMessages(bytesOf(data)))).toEqual(expected);
    expect(summary(processor.parseMessages({ file: scratchFile(data) }))).toEqual(expected);
  });

  test('from chunks of every size', async () => {
    for (const size of range(21))
      expect(summary(await gather(processor.parseStream(chunksOf(data, size + 1))))).toEqual(expected);
  });

  test('no data is no message', async () => {
    expect([...processor.parseMessages(bytesOf(''))]).toEqual([]);
    expect(await gather(processor.parseStream(chunksOf('', 1)))).toEqual([]);
  });

  test('a failed message is the last', async () => {
    for (const results of [
      [...processor.parseMessages(bytesOf('1\nx\n2\n'))],
      await gather(processor.parseStream(chunksOf('1\nx\n2\n', 1))),
    ])
      expect(results).toMatchObject([{ ok: true }, { ok: false, diagnostics: [{ bitPosition: 16 }] }]);
  });

  test('a message of no length is an error, not a loop', () =>
    expect([...compile(int('i', OPTIONAL, sized(1))).parseMessages(bytesOf('1x'))].map(({ ok }) => ok)).toEqual([
      true,
      false,
    ]));

  test('messages need not end on a byte', () =>
    expect(
      summary(
        compile([{ alignmentUnits: 'bits' }, seq({ alignmentUnits: 'bits' }, bitField('a', 4))]).parseMessages(
          hex('1234'),
        ),
      ),
    ).toEqual(range(4).map((index) => [{ a: `${index + 1}` }, (index + 1) / 2])));

  test('each message has fresh variables', () => {
    const schema = {
      globals: [dfdl('defineVariable', { name: 'v', type: 'xs:int' })],
      body: byte('n', dfdl('setVariable', { ref: 't:v', value: '{ . }' })),
    };
    expect([...compile(schema).parseMessages(hex('0102'))].flatMap(errorsOf)).toEqual([]);
  });

  const prefix = simpleType('u8', 'unsignedByte', BINARY);
  const PROMPT: Record<string, [SchemaSource, string]> = {
    'a fixed length': [str('a', sized(2)), 'ab'],
    'a length in characters': [str('a', sized(2, 'characters')), 'aé'],
    'a terminator': [str('a', { terminator: ';' }), 'é;'],
    'a line feed': [str('a', { terminator: '%NL;' }), 'a\n'],
    'a pattern': [str('a', { lengthKind: 'pattern', lengthPattern: '[^;]*;' }), 'a;'],
    'a prefixed box': [
      {
        globals: [prefix],
        body: complex(
          'c',
          { lengthKind: 'prefixed', prefixLengthType: 't:u8', prefixIncludesPrefixLength: 'no' },
          str('a', MANY, sized(1)),
        ),
      },
      '\x02ab',
    ],
  };

  test.for(Object.keys(PROMPT))('a message that ends with %s does not wait for the next', async (name) => {
    const [schema, message] = PROMPT[name];
    let isClosed = false;
    async function* conversation() {
      try {
        yield bytesOf(message);
        throw new Error('The peer sends no more until it has an answer.');
      } finally {
        isClosed = true;
      }
    }
    for await (const result of compile(schema).parseStream(conversation())) {
      expect(errorsOf(result)).toEqual([]);
      break;
    }
    await expect.poll(() => isClosed).toBe(true);
  });

  test("a stream's error reaches the caller after the messages before it", async () => {
    async function* broken() {
      yield bytesOf('1\n2');
      throw new Error('The line dropped.');
    }
    const results = processor.parseStream(broken())[Symbol.asyncIterator]();
    expect(objectOf((await results.next()).value)).toEqual({ r: { i: '1' } });
    await expect(results.next()).rejects.toThrow('dropped');
  });

  test('a long stream', async () => {
    const words = range(2500).map(word);
    const results = await gather(processor.parseStream(chunksOf(words.map((each) => `1,${each}\n`).join(''), 50_001)));
    expect(results.map(({ infoset }) => infoset?.root.children[1].text)).toEqual(words);
  });

  test('a message that arrives in pieces is traced once', async () => {
    const lines: string[] = [];
    const traced = compile([byte('a', assert("{ dfdlx:trace(., 'a') eq 1 }")), str('b', sized(3))]);
    await gather(traced.parseStream(chunksOf('\x01abc', 1), { onTrace: (line) => lines.push(line) }));
    expect(lines).toHaveLength(1);
  });
});
