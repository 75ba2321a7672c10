import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs, TIME_LIMIT } from '../../dfdl/testing/generated';
import { edits, mutate } from '../../dfdl/testing/mutations';
import { FileError } from '../file-error';
import { SourceText } from '../source-text';
import { applyEdits } from '../string-edits';
import { readStringTable } from '../string-table';
import { fixture, STRING_FIXTURES, set, tableOf, valuesOf } from '../testing/files';

const SYNTAX = [
  ...['<b>', '</b>', '<i>', '</i>', '<br>', '<br/>', '<a href="x&y">', "<a t='\"' t=''>", '<a t="&quot;\n<">', '</a>'],
  ...['<xliff:g id="1">', '</xliff:g>', '<no:ns/>', '<g id="1">', '</g>', '<ph id="1">', '</ph>', '<cp hex="0041"/>'],
  ...[
    '<![CDATA[',
    ']]>',
    ']]',
    '<!--',
    '-->',
    '&amp;',
    '&#060;',
    '\\u0041',
    '\\n',
    '@string/a',
    '  ',
    '\r\n',
    'é',
    '😀',
  ],
  ...'<>&"\'\\@?=:#!,;|%{}[] \t\n\r\u00a0\u0085\u2028\ufeffa',
];
const xmlCharacter = fc
  .string({ unit: 'binary', maxLength: 3 })
  .filter((text) => !/[^\t\n\r -\ufffd\u{10000}-\u{10ffff}]/u.test(text));
const anyCharacter = fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), fc.constantFrom('\0', '\x01', '\x1b'));
const textOf = (characters) =>
  fc
    .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...SYNTAX) }, characters), { maxLength: 10 })
    .map((parts) => parts.join(''));

describe.each(STRING_FIXTURES)('%s', { timeout: TIME_LIMIT }, (name) => {
  const value = textOf(/\.(resx|xlf)$/.test(name) ? xmlCharacter : anyCharacter);

  test.each(['\n', '\r\n'])('any value reads back, twice over, and no other changes (line ends %j)', (lineEnd) => {
    const original = tableOf(name, fixture(name).replaceAll('\n', lineEnd));
    fc.assert(
      fc.property(fc.constantFrom(...original.keys), value, value, (key, first, second) => {
        let table = original;
        for (const each of [first, second]) {
          table = tableOf(name, applyEdits(table, [set(key, each)]).source.text);
          expect(valuesOf(table)).toEqual({ ...valuesOf(original), [key]: each });
        }
      }),
      runs(200),
    );
  });

  test('a damaged file is read or refused, and what is read can be edited or is refused', () => {
    const insertions = fc.oneof(fc.constantFrom('', ...SYNTAX), fc.uint8Array({ maxLength: 2 }));
    fc.assert(
      fc.property(edits(insertions), fc.nat(), (changes, pick) => {
        const damaged = mutate(fixture(name), changes);
        try {
          const table = readStringTable(new SourceText({ path: name, bytes: damaged, encoding: 'utf-8' }));
          const key = table.keys[pick % table.keys.length];
          if (key === undefined) return;
          const saved = applyEdits(table, [set(key, '<b>new')]).source.snapshot;
          expect(valuesOf(readStringTable(new SourceText(saved)))).toEqual({ ...valuesOf(table), [key]: '<b>new' });
        } catch (error) {
          if (!(error instanceof FileError)) throw error;
        }
      }),
      runs(200),
    );
  });
});
