import { replaceAll, SearchQuery, search, setSearchQuery } from '@codemirror/search';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { applyChanges } from '../../../shared/documents/text-changes';
import { finish } from '../../../shared/markup/testing/work';
import { SLICE_LENGTH } from '../../../shared/markup/work';
import { nextMatch, previousMatch, replacements } from './matches';

const stateOf = (doc) => EditorState.create({ doc, extensions: search() });
const LONG = `aaa Ebb tide\n${'<t>high tides</t>\n'.repeat(70_000)}ﬁrst ebb`;

test.each([
  { search: 'tide', replace: 'a\\nb$1' },
  { search: 'tide', wholeWord: true, replace: '' },
  { search: 'ebb', caseSensitive: true, replace: 'flood' },
  { search: '</t>\\n<t>', replace: '|' },
  { search: 'f', replace: 'F' },
  { search: '^<(t)>(\\w+)', regexp: true, replace: '$2$1$&$$$3$10' },
  { search: '>\\s+<', regexp: true, replace: '><' },
  { search: '$', regexp: true, replace: ';' },
])('replacing by slices gives what CodeMirror gives in one go: %j', (fields) => {
  const query = new SearchQuery(fields);
  const { state } = stateOf(LONG).update({ effects: setSearchQuery.of(query) });
  let expected = LONG;
  const dispatch = ({ changes }) => {
    expected = applyChanges(LONG, changes);
  };
  replaceAll({ state, dispatch });
  expect(applyChanges(LONG, finish(replacements(state, query))) === expected).toBe(true);
});

test('matches do not overlap where one lies across the end of a slice', () => {
  const text = `x${'a'.repeat(2 * SLICE_LENGTH)}`;
  const changes = finish(replacements(stateOf(text), new SearchQuery({ search: 'aa', replace: 'b' })));
  expect(applyChanges(text, changes) === `x${'b'.repeat(SLICE_LENGTH)}`).toBe(true);
});

test.each([false, true])('the next and the previous match are found round the ends (regex: %s)', (regexp) => {
  const [state, query] = [stateOf(LONG), new SearchQuery({ search: 'ebb', regexp })];
  const [first, last] = [4, LONG.length - 3];
  const starts = (look) => [0, 7, LONG.length].map((offset) => finish(look(state, query, offset)).from);
  expect(starts(nextMatch)).toEqual([first, last, first]);
  expect(starts(previousMatch)).toEqual([last, first, last]);
  expect([...nextMatch(state, query, 7)].length).toBeGreaterThan(1);
  expect(finish(nextMatch(state, new SearchQuery({ search: 'neap', regexp }), 7))).toBeUndefined();
});

test('an empty match at the caret is passed over', () => {
  expect(finish(nextMatch(stateOf('a\nb'), new SearchQuery({ search: '^', regexp: true }), 0)).from).toBe(2);
});
