import { expect, test } from 'vitest';
import { accept, menu } from '../markup/testing/caret';
import { htmlVocabulary } from '../vocabulary/html';

const source = 'Hi <b>{name}</b>,<br>see <a href="a^b">this</a> and <a href="c">%1$s</a>';
const shown = (marked, trigger = 'typing') =>
  menu(marked, htmlVocabulary, { source, trigger }).map(({ display, label }) => display ?? label);

test("the source's tags come first, as written, and those not yet used before the others", () => {
  expect(shown('<b>x</b><|').slice(0, 5)).toEqual([
    '<br>',
    '<a href="a^b">',
    '<a href="c">',
    '<b>',
    expect.any(String),
  ]);
  expect(shown('<i><|').slice(0, 2)).toEqual(['</i>', '<b>']);
  expect(shown('<|')).toContain('strong');
  expect(shown('<|')).not.toContain('b');
});

test('accepting one writes it whole, but renaming a tag changes only the name', () => {
  expect(accept('<|', 'tag:a', htmlVocabulary, { source })).toBe('<a href="a^b">|</a>^');
  expect(accept('<|', 'tag:br', htmlVocabulary, { source })).toBe('<br>|');
  expect(accept('<a|>x</a>', 'tag:a', htmlVocabulary, { source })).toBe('<a|>x</a>');
});

test('placeholders are offered once they are begun, or on request', () => {
  expect([shown('Hallo {|'), shown('%1|'), shown('Hallo |'), shown('{name}|'), shown('50%x|')]).toEqual([
    ['{name}'],
    ['%1$s'],
    [],
    [],
    [],
  ]);
  expect(shown('{name} |', 'explicit')).toEqual(['%1$s', '{name}']);
  expect(accept('Hallo {na|', 'word:{name}', htmlVocabulary, { source })).toBe('Hallo {name}|');
});
