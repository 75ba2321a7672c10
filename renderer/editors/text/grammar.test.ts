// @vitest-environment jsdom
import { insertNewlineAndIndent, toggleComment } from '@codemirror/commands';
import { foldable, syntaxTree } from '@codemirror/language';
import { expect, test } from 'vitest';
import { builtInVocabularies } from '../markup';
import { editor } from '../markup/testing/editor';
import { grammar } from './grammar';

const large = (marked) => editor(marked, { vocabulary: builtInVocabularies.html }, grammar('html', false));
const coloured = ({ view }, name) => [...view.dom.querySelectorAll(`.syntax-${name}`)].map((it) => it.textContent);

function folds(marked) {
  const { state } = large(marked).view;
  return Array.from({ length: state.doc.lines }, (_, index) => {
    const { from, to } = state.doc.line(index + 1);
    const range = foldable(state, from, to);
    return range && state.sliceDoc(range.from, range.to);
  });
}

test('a large text is coloured as it is typed, without a parser', () => {
  const typed = large('<!-- <i> --><a href="x" b=>y</a><script>a<b</script><br |');
  typed.type('c=""');
  expect(coloured(typed, 'comment')).toEqual(['<!-- <i> -->']);
  expect(coloured(typed, 'attribute')).toEqual(['href', 'b', 'c']);
  expect(coloured(typed, 'value')).toEqual(['"x"', '""']);
  expect(coloured(typed, 'tag')).toEqual(['a', 'a', 'script', 'script', 'br']);
  expect(coloured(typed, 'mark').join(' ')).toBe('< > </ > < > </ > <');
  expect(syntaxTree(typed.view.state).length).toBe(0);
});

test('an element folds up to its end tag, a tag that implies one, or the end of the text', () => {
  expect(folds('|<ul><!-- a -->\n<li>a\n<li><b>b</b>\n</ul><br>\n<div>\nc')).toEqual([
    '<!-- a -->\n<li>a\n<li><b>b</b>\n',
    'a\n',
    '<b>b</b>\n',
    null,
    '\nc',
    null,
  ]);
});

test('new lines are indented by their parent, and a line can be made a comment', () => {
  const typed = large('<ul>\n  <li>|a</li>\n</ul>');
  insertNewlineAndIndent(typed.view);
  typed.view.dispatch({ selection: { anchor: '<ul>\n  <li>\n    a'.length } });
  insertNewlineAndIndent(typed.view);
  expect(typed.marked).toBe('<ul>\n  <li>\n    a\n  |</li>\n</ul>');
  toggleComment(typed.view);
  expect(typed.view.state.doc.line(4).text).toBe('  <!-- </li> -->');
});
