import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { openTextDocument, saveTextDocument } from '.';
import { faultOf, fileWith } from './testing/files';

function saved(name, content, edit) {
  const path = fileWith(name, content);
  const { snapshot, text } = openTextDocument(path);
  saveTextDocument(snapshot, edit(text));
  return readFileSync(path);
}

test('the editor sees line feeds and no BOM', () => {
  const document = openTextDocument(fileWith('a.html', '\ufeffa\r\nb\rc\n'));
  expect(document).toMatchObject({ text: 'a\nb\nc\n', bom: true, lineEnds: 'mixed' });
});

test('each line keeps its own end, and new lines get the usual one', () => {
  const bytes = saved(
    'a.html',
    '\ufeffa\r\nb\nc\rd\r\ne',
    (text) => `new\n${text.replace('b', 'B').replace('e', 'E')}`,
  );
  expect(bytes.toString()).toBe('\ufeffnew\r\na\r\nB\nc\rd\r\nE');
});

test('any edit of any mix of line ends reads back', () => {
  const textOf = (...units) => fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', ...units), maxLength: 12 });
  const path = fileWith('a.html', '');
  fc.assert(
    fc.property(textOf('\n', '\r', '\r\n'), textOf('\n', '\n'), (before, after) => {
      saveTextDocument({ path, bytes: Buffer.from(before), encoding: 'utf-8' }, after, { overwrite: true });
      expect(openTextDocument(path).text).toBe(after);
    }),
    { seed: 20, numRuns: 500 },
  );
});

test('a declared encoding is honoured, and a second code for one character stays', () => {
  const head = '<?xml version="1.0" encoding="Shift_JIS"?>\n<a>';
  // ED40 and FA5C are both 纊, and an encoder writes only one of them.
  const file = (text) =>
    Buffer.concat([Buffer.from(head), Buffer.of(0xed, 0x40, 0xfa, 0x5c), iconv.encode(`${text}</a>`, 'shift_jis')]);
  expect(saved('a.xml', file('古'), (text) => text.replace('古', '新'))).toEqual(file('新'));
});

const WESTERN = '<meta charset="windows-1252"><p title="X">Y</p><!-- Z --><script>W</script>';

test('text and attribute values hold any character as a reference', () => {
  const bytes = saved('a.html', WESTERN, (text) => text.replace('X', 'Ω').replace('Y', '😀é'));
  expect(bytes.toString('latin1')).toContain('<p title="&#x3A9;">&#x1F600;é</p>');
});

test.each(['Z', 'W', 'title'])('elsewhere (%s) it is refused by name', (place) => {
  const fault = faultOf(() => saved('a.html', WESTERN, (text) => text.replace(place, 'Ω')));
  expect(fault).toMatchObject({
    id: 'unencodable-character',
    column: WESTERN.indexOf(place) + 1,
    reason: expect.stringContaining('U+03A9'),
  });
});

test('changing the declared encoding converts the file', () => {
  const bytes = saved('a.xml', '<?xml version="1.0" encoding="utf-8"?><a>é</a>', (text) =>
    text.replace('utf-8', 'iso-8859-1'),
  );
  expect(bytes.toString('latin1')).toBe('<?xml version="1.0" encoding="iso-8859-1"?><a>é</a>');
});

test('binary data and missing files are refused', () => {
  expect(faultOf(() => openTextDocument(fileWith('a.html', Buffer.of(1, 0, 0, 0xff, 3)))).id).toBe('wrong-encoding');
  expect(faultOf(() => openTextDocument(`${fileWith('a', '')}.gone`)).id).toBe('unreadable-file');
});
