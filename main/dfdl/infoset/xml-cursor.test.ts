import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import type { DataSource, InfosetEvent, UnparseResult } from '../index';
import { compile, complex, MANY, str } from '../testing/builder';
import { bytesOf, hex, scratchFile } from '../testing/data';
import { runs, TIME_LIMIT } from '../testing/generated';
import { errorsOf } from '../testing/table';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
const value = str('a', MANY, {
  initiator: '[',
  terminator: ']',
  nillable: true,
  nilKind: 'literalValue',
  nilValue: 'NIL',
});
const processor = compile({
  qualified: true,
  body: [value, complex('c', MANY, { initiator: '(', terminator: ')' }, value)],
});
const root = (content: string) => `<r xmlns="urn:test">${content}</r>`;

function dataOf(xml: string | DataSource) {
  const result = processor.unparse({ xml });
  expect(errorsOf(result)).toEqual([]);
  return bytesOf(result.bytes).toString();
}

test.for([
  [
    'comments and instructions',
    `<?xml version="1.0"?><!-- <r> --><?p <r>?>\n${root('<!--x--><a>1<!-- </a> -->2<?p?>3</a><?p?>')}<!--x--> <?p?>\n`,
    '[123]',
  ],
  ['a comment that starts with >', root('<!--> <a>no</a> --><a>1</a>'), '[1]'],
  ['a comment that starts with ->', root('<a>1<!---> no -->2</a>'), '[12]'],
  ['CDATA', root('<a>1<![CDATA[<a>&amp;]]]]><![CDATA[>]]><![CDATA[]]></a>'), '[1<a>&amp;]]>]'],
  ['references', root('<a>&lt;&gt;&amp;lt;&quot;&apos;&#65;&#0065;&#x1f600;</a>'), '[<>&lt;"\'AA😀]'],
  ['line ends', root('<a>1\r\n2\r3&#13;&#10;<![CDATA[\r\n]]></a>'), '[1\n2\n3\r\n\n]'],
  ['white space in a string', root('\n\t<a> 1 </a>\r\n<a> </a><a/><a></a>'), '[ 1 ][ ][][]'],
  ['white space in tags', "<r\nxmlns = 'urn:test' ><a\t>1</a\n><c /></r >", '[1]()'],
  ['white space as a reference or CDATA between elements', root('&#32;<![CDATA[ ]]><a>1</a>'), '[1]'],
  ['> in an attribute', root('<a x="1>2" y=\'"/>\'>1</a>'), '[1]'],
  ['xml:space needs no declaration', root('<a xml:space="preserve">1</a>'), '[1]'],
  [
    'a rebound prefix',
    '<p:r xmlns:p="urn:test" xmlns:q="urn:other"><q:c xmlns:q="urn:test" xmlns:p="urn:other"><q:a>1</q:a></q:c><p:c><p:a>2</p:a></p:c></p:r>',
    '([1])([2])',
  ],
  ['a reference in a namespace', '<r xmlns="urn:&#116;est"/>', ''],
  [
    'nil under any prefix',
    root(
      `<a xmlns:i="${XSI}" i:nil="true"/><a xmlns:j="${XSI}" j:nil=" 1 "></a><a xmlns:i="${XSI}" i:nil="false">1</a>`,
    ),
    '[NIL][NIL][1]',
  ],
  ['nil in another namespace', root('<a xmlns:xsi="urn:other" xsi:nil="true">1</a><a nil="true">2</a>'), '[1][2]'],
  ['stand-ins for forbidden characters', root('<a>\ue000&#xE01B;\ue020</a>'), '[\0\x1b\ue020]'],
  ['a byte order mark', `\ufeff${root('<a>\ufeff</a>')}`, '[\ufeff]'],
])('reads %s', ([, xml, data]) => {
  expect(dataOf(xml)).toBe(data);
  expect(dataOf(bytesOf(xml))).toBe(data);
});

test.for([
  ['nothing', ''],
  ['another namespace', '<r xmlns="urn:other"/>'],
  ['a child that leaves the namespace', root('<a xmlns="">1</a>')],
  ['a prefix that is out of scope', root('<p:a xmlns:p="urn:test">1</p:a><p:a>2</p:a>')],
  ['an unclosed root', '<r xmlns="urn:test"><a>1</a>'],
  ['an unclosed value', '<r xmlns="urn:test"><a>1'],
  ['an unclosed comment', `${root('')}<!-- x`],
  ['unclosed CDATA', root('<a><![CDATA[1</a>')],
  ['a wrong end tag', root('<a>1</c>')],
  ['a second root', root('') + root('')],
  ['text after the root', `${root('')}x`],
  ['an end tag after the root', `${root('')}</r>`],
  ['text among elements', root('x<a>1</a>')],
  ['a child of a simple element', root('<a><a/></a>')],
  ['a value for a nil', root(`<a xmlns:i="${XSI}" i:nil="true">1</a>`)],
  ['a nil that is no boolean', root(`<a xmlns:i="${XSI}" i:nil="yes"/>`)],
  ['a bare ampersand', root('<a>a & b</a>')],
  ['an unknown entity', root('<a>&nbsp;</a>')],
  ['a reference past Unicode', root('<a>&#x110000;</a>')],
  ['an unquoted attribute', root('<a x=1>1</a>')],
  ['a repeated attribute', root('<a x="1" x="2">1</a>')],
  ['a DOCTYPE', `<!DOCTYPE r [<!ENTITY e "1">]>${root('<a>&e;</a>')}`],
])('refuses %s', ([, xml]) =>
  expect(processor.unparse({ xml })).toMatchObject({ ok: false, diagnostics: [{ kind: 'Unparse Error' }] }),
);

describe('encodings', () => {
  const xml = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${root('<a>é</a>')}`;
  const little = (text: string) => Buffer.from(text, 'utf16le');

  test.for([
    ['UTF-16LE with a mark', little(`\ufeff${xml('UTF-16')}`)],
    ['UTF-16BE with a mark', little(`\ufeff${xml('UTF-16')}`).swap16()],
    ['UTF-16LE', little(xml('UTF-16LE'))],
    ['UTF-16BE', little(xml('UTF-16BE')).swap16()],
    ['ISO-8859-1', Buffer.from(xml('ISO-8859-1'), 'latin1')],
  ] as const)('%s', ([, bytes]) => expect(dataOf(bytes)).toBe('[é]'));

  test('ISO-8859-1 is not windows-1252', () => {
    expect(dataOf(Buffer.from(xml('ISO-8859-1').replace('é', '\x80'), 'latin1'))).toBe('[\x80]');
    expect(dataOf(Buffer.from(xml('windows-1252').replace('é', '\x80'), 'latin1'))).toBe('[€]');
  });

  test('bytes that do not fit the encoding', () => {
    for (const bytes of [Buffer.from(xml('UTF-8'), 'latin1'), bytesOf(xml('nope')), bytesOf(root(''), hex('E2'))])
      expect(processor.unparse({ xml: bytes }).diagnostics).toMatchObject([{ id: 'malformed-infoset' }]);
  });
});

describe('across the edge of a chunk', () => {
  const CHUNK_BYTES = 64 * 1024;
  const start = '<r xmlns="urn:test"><a>0</a>';
  const padded = (before: number, rest: string) =>
    bytesOf(start, ' '.repeat(CHUNK_BYTES - start.length - before), rest);

  test('every construct, cut at every byte', () => {
    const rest = '<a>😀\r\n&amp;<![CDATA[]]]]><!--c--><?p?></a ><c x=">"><a>é</a></c></r>';
    for (let before = 0; before <= bytesOf(rest).length; before++)
      expect(dataOf(padded(before, rest))).toBe('[0][😀\n&]]]([é])');
  });

  test('a fault has its line and column', () => {
    const file = scratchFile(root(`\n${'<a>1</a>\n'.repeat(20_000)}  <b/>`));
    expect(processor.unparse({ xml: { file } }).diagnostics).toMatchObject([
      { infosetPosition: { line: 20_002, column: 3 } },
    ]);
  });
});

describe('compared with saxes', () => {
  const joined = (parts: fc.Arbitrary<string>) => fc.array(parts, { maxLength: 3 }).map((items) => items.join(''));
  const free = joined(fc.constantFrom('x', '>', '<a>', '- ', '&', '?', ']', '\r', '\n', '"'));
  const miscellany = fc.oneof(
    fc.constantFrom(' ', '\r\n'),
    free.map((text) => `<!--${text}-->`),
    free.filter((text) => !text.includes('?>')).map((text) => `<?p ${text} ?>`),
  );
  const characters = joined(
    fc.oneof(
      miscellany,
      free.map((text) => `<![CDATA[${text} ]]>`),
      fc.constantFrom('é', '😀', '\r', '>', '&lt;', '&amp;', '&#xD;', '&#128512;', "'"),
    ),
  );
  const attributes = fc
    .subarray([' xmlns:p="urn:test"', " x = '>\"'", '\nxmlns="urn:test"', ' y="&lt;/>"', ' xmlns:q="urn:other"'])
    .map((items) => items.join(''));
  const element = (name: string, content: fc.Arbitrary<string>) =>
    fc
      .tuple(
        fc.constantFrom('', '', 'p:', 'p:', 'q:'),
        attributes,
        content,
        fc.constantFrom('', ' '),
        joined(miscellany),
      )
      .map(
        ([prefix, attributeText, inside, space, after]) =>
          `<${prefix}${name}${attributeText}${space}${inside ? `>${inside}</${prefix}${name}${space}>` : '/>'}${after}`,
      );
  const values = joined(element('a', characters));
  const documents = fc
    .tuple(joined(miscellany), values, joined(element('c', values)))
    .map(
      ([before, simple, nested]) =>
        `${before}<r xmlns="urn:test" xmlns:p="urn:test" xmlns:q="urn:test">${simple}${nested}</r>`,
    );
  const outcome = ({ ok, bytes }: UnparseResult) => ok && bytesOf(bytes).toString();

  function eventsBySaxes(xml: string) {
    const events: InfosetEvent[] = [];
    const parser = new SaxesParser({ xmlns: true });
    const addText = (text: string) => void events.push({ kind: 'text', text });
    parser.on('opentag', ({ local, uri }) => void events.push({ kind: 'start', name: local, namespace: uri }));
    parser.on('closetag', () => void events.push({ kind: 'end' }));
    parser.on('text', addText);
    parser.on('cdata', addText);
    parser.write(xml).close();
    return events;
  }

  test('a well-formed document means the same', { timeout: TIME_LIMIT }, () => {
    const property = fc.property(documents, (xml) => {
      expect(outcome(processor.unparse({ xml }))).toBe(outcome(processor.unparse({ events: eventsBySaxes(xml) })));
    });
    fc.assert(property, runs(400));
  });

  test('a document cut short is refused', { timeout: TIME_LIMIT }, () => {
    const property = fc.property(
      documents,
      fc.nat(),
      (xml, at) => !processor.unparse({ xml: xml.slice(0, at % xml.length) }).ok,
    );
    fc.assert(property, runs(200));
  });
});
