import { expect, test } from 'vitest';
import { checkString } from '.';
import { afterFirstFix, HTML_STRING, marked } from './testing/rules';

test.each([
  ['<b>{0}</b> and <i>{1}</i>', '<i>{1}</i> und <B>{0}</B>'],
  ['{} of {}', '{1} von {0}'],
  ['%s of %d', '%2$d von %1$s'],
  ['<a href="x" title="Help">a</a>', "<a title='Hilfe' href='x'>b</a>"],
  ['{{ limit }} or {name}, {name}', '{{limit}} oder {name}'],
  ['100% sure, 50%% of it', '100%ig sicher'],
  ['{n, plural, one {file} other {files}}', '{n, plural, one {Datei} other {Dateien}}'],
  ['{n, plural, one {<b>a</b>} other {<b>b</b>}}', '{n, plural, one {<b>x</b>} few {<b>y</b>} other {<b>z</b>}}'],
  ['5% off', '%5 indirim'],
  ['%1 of <0>%2</0>', '<0>%2</0>: %1'],
  ['<b>Not translated yet: %s</b>', ''],
])('%j may become %j', (source, value) => {
  expect(checkString({ value, source }, HTML_STRING).problems).toEqual([]);
});

test.each([
  ['<b>a</b>', 'x', 'missing-tag x', 'x<b></b>'],
  ['a', '<b>x</b>', 'extra-tag <b>', 'x'],
  ['<a href="/en">a</a>', '<a href="/de">x</a>', 'altered-tag <a href="/de">', '<a href="/en">x</a>'],
  ['a {0}', 'x ', 'missing-placeholder x ', 'x {0}'],
  ['a', 'x%(name)s', 'extra-placeholder %(name)s', 'x'],
  ['%1 of %2', '%1 ', 'missing-placeholder %1 ', '%1 %2'],
  ['<0>a</0>', '<0>x', 'missing-placeholder <0>x', '<0>x</0>'],
  ['%1$s', '%1$d', 'altered-placeholder %1$d', '%1$s'],
  ['{name}', '{Name}', 'altered-placeholder {Name}', '{name}'],
])('%j as %j draws a warning with a fix', (source, value, problem, fixed) => {
  const result = checkString({ value, source }, HTML_STRING);
  expect([marked(value, result), result.problems[0].severity, afterFirstFix(value, result)]).toEqual([
    [problem],
    'warning',
    fixed,
  ]);
});

test('a plural form may spell out its number, but not lose anything else', () => {
  const ids = (value) =>
    checkString({ value, source: '%1$d in %2$s', plural: true }, HTML_STRING).problems.map(({ id }) => id);
  expect([ids('Eine in %2$s'), ids('%1$d darin')]).toEqual([[], ['missing-placeholder']]);
});
