import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete } from '../completion/complete';
import { htmlVocabulary } from '../vocabulary/html';
import { caretContext } from './caret-context';
import { MarkupDocument } from './document';
import { htmlSyntax } from './html-syntax';
import { xmlSyntax } from './syntax';

const piece = fc.constantFrom(
  ...['<', '>', '/', '</', '"', "'", '=', ' ', '\n', 'b', '<b>', '</b>', '<p>', '<li>', '<ul>', '</ul>', '<br>'],
  ...['<a href="', '<a t="x>y">', '</a>', '<!--', '-->', '<![CDATA[', ']]>', '<script>', '</script>', '<?x', '?>'],
  ...['<!DOCTYPE a [', ']>', 'some words '.repeat(12), 'x'.repeat(509)],
);
const pieces = (maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((list) => list.join(''));

test('the context after edits equals a fresh scan', () => {
  const edit = fc.record({ at: fc.nat(), length: fc.nat(12), insert: pieces(2), probe: fc.nat() });
  const edits = fc.array(edit, { minLength: 8, maxLength: 20 });
  fc.assert(
    fc.property(fc.constantFrom(htmlSyntax, xmlSyntax), pieces(120), edits, (syntax, start, list) => {
      let text = start;
      let document = new MarkupDocument(text, syntax);
      for (const { at, length, insert, probe } of list) {
        caretContext(document, text.length);
        const from = at % (text.length + 1);
        text = text.slice(0, from) + insert + text.slice(from + length);
        document = document.edited(text, from);
        for (const offset of [from, from + insert.length, probe % (text.length + 1), text.length]) {
          expect(caretContext(document, offset)).toEqual(caretContext(new MarkupDocument(text, syntax), offset));
        }
      }
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('a far quote that changes how an early tag reads discards the checkpoints between them', () => {
  const before = `<a title="${'<i>x</i> '.repeat(200)}`;
  const document = new MarkupDocument(before, htmlSyntax);
  expect(caretContext(document, before.length).tagName).toBe('');
  expect(caretContext(document.edited(`${before}" `, before.length), before.length + 2).tagName).toBe('a');
});

test.each([
  ['elements', '<div class="row"><p>Some <b>text</b></p></div>', '', ''],
  ['plain text', 'words and more words ', '<p>', '</p>'],
  ['a comment', 'words <b> more words ', '<!--', '-->'],
  ['a script', 'if (a < b) run(); ', '<script>', '</script>'],
])('a keystroke in 2 MB of %s reads only the text around it', (_name, unit, open, close) => {
  const original = open + unit.repeat(2_000_000 / unit.length) + close;
  let read = 0;
  const counted = (text) => ({
    length: text.length,
    sliceString(from, to) {
      read += to - from;
      return text.slice(from, to);
    },
  });
  const document = new MarkupDocument(counted(original), htmlSyntax);
  caretContext(document, original.length);
  for (const units of [0, 20_000, 40_000]) {
    const at = open.length + units * unit.length;
    read = 0;
    complete(document.edited(counted(`${original.slice(0, at)}<${original.slice(at)}`), at), at + 1, htmlVocabulary);
    expect(read).toBeLessThan(12_000);
  }
});
