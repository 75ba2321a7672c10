import { describe, expect, it } from 'vitest';
import { failure } from './testing/schemas';
import { parseXml } from './xml';
import { decodeXml } from './xml-encoding';

describe('parseXml', () => {
  it('resolves the namespaces of tags and attributes', () => {
    const root = parseXml('<a xmlns="urn:a" xmlns:p="urn:p" x="1" p:y="2"><b xmlns=""/><p:c/></a>', 'f');
    expect([root, ...root.children].map((node) => node.namespace)).toEqual(['urn:a', '', 'urn:p']);
    expect([...root.attributes]).toEqual([
      ['x', '1'],
      ['{urn:p}y', '2'],
    ]);
    expect(root.children.map((node) => node.namespaceOf(''))).toEqual([undefined, 'urn:a']);
  });

  it('locates the start of a tag that spans lines', () => {
    expect(parseXml('<a>\r\n  <b\r\n x=">"/></a>', 'f').children[0].location).toEqual({
      file: 'f',
      line: 2,
      column: 3,
    });
  });

  it('counts lines with any mix of ends, and blank ones above the declaration', () => {
    const root = parseXml('\n<?xml version="1.0"?>\r<a>\r\n<b/>\r <c/></a>', 'f');
    expect(root.children.map(({ location }) => [location.line, location.column])).toEqual([
      [4, 1],
      [5, 2],
    ]);
    expect(failure(() => parseXml('<a/><?xml version="1.0"?>', 'f')).id).toBe('malformed-xml');
  });

  it('trims the body only outside CDATA', () => {
    const root = parseXml('<a>\n <![CDATA[ x ]]>\n</a>', 'f');
    expect([root.text, root.body]).toEqual(['\n  x \n', ' x ']);
  });

  it.each(['<a>', '', '<p:a/>', '<a p:x="1"/>', '<a xmlns:p="u" xmlns:q="u" p:x="" q:x=""/>', '<a xmlns:xmlns="u"/>'])(
    'refuses %j',
    (text) => {
      expect(failure(() => parseXml(text, 'f'))).toMatchObject({
        kind: 'Schema Definition Error',
        id: 'malformed-xml',
      });
    },
  );

  it('refuses a DOCTYPE', () => {
    expect(failure(() => parseXml('<!DOCTYPE a><a/>', 'f')).id).toBe('doctype-not-allowed');
  });
});

describe('decodeXml', () => {
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?><é/>`;
  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeff<é/>'), '<é/>'],
    ['UTF-16LE with a mark', Buffer.from('\ufeff<é/>', 'utf16le'), '<é/>'],
    ['UTF-16BE without one', Buffer.from('<é/>', 'utf16le').swap16(), '<é/>'],
    ['UTF-32BE', Buffer.from('0000003c0001f600', 'hex'), '<😀'],
    ['a declared encoding', Buffer.from(declared('ISO-8859-1'), 'latin1'), declared('ISO-8859-1')],
    [
      'the letters that windows-1252 adds',
      Buffer.from(`${declared('windows-1252')}\x80`, 'latin1'),
      `${declared('windows-1252')}€`,
    ],
    ['a stray byte in a comment', Buffer.from('<!--\xa9--><a/>', 'latin1'), '<!--\ufffd--><a/>'],
  ])('reads %s', (_, bytes, text) => expect(decodeXml(bytes, 'f')).toBe(text));

  it('refuses a code page that is not declared, at its first letter', () => {
    expect(failure(() => decodeXml(Buffer.from('<!--é-->\r\n<a b="é"/>', 'latin1'), 'f'))).toMatchObject({
      message: expect.stringContaining('declare its encoding'),
      location: { line: 2, column: 7 },
    });
  });

  it('names an encoding that it does not know', () => {
    expect(failure(() => decodeXml(Buffer.from(declared('klingon')), 'f')).message).toContain('klingon');
  });
});
