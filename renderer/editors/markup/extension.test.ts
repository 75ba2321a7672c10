// @vitest-environment jsdom
import { deleteCharBackward, undo } from '@codemirror/commands';
import { describe, expect, test } from 'vitest';
import { finish } from '../../../shared/markup/testing/work';
import { freeMarkerVocabulary } from '../../../shared/vocabulary/freemarker/freemarker-vocabulary';
import { findPartner, wrapInTag } from './commands';
import { builtInVocabularies, parseVocabulary, setVocabulary } from './index';

import { editor } from './testing/editor';

const html = { vocabulary: builtInVocabularies.html };
const xml = { vocabulary: builtInVocabularies.xml };

describe('the menu', () => {
  test.each([true, false])('builds a link, waiting for the menu: %s', async (waits) => {
    const box = editor('See |', { ...html, singleLine: true });
    for (const [typed, key] of [
      ['<a', 'Enter'],
      ['hr', 'Tab'],
      ['/x" tar', 'Enter'],
      ['_b', 'Enter'],
      ['', 'Enter'],
    ]) {
      box.type(typed);
      if (waits) expect(await box.menu()).not.toEqual([]);
      expect(box.press(key)).toBe(true);
    }
    box.type('this');
    expect(box.marked).toBe('See <a href="/x" target="_blank">this|</a>');
    expect(box.press('Tab')).toBe(true);
    expect(box.marked).toBe('See <a href="/x" target="_blank">this</a>|');
    expect([box.press('Tab'), box.press('Enter'), box.press('Escape')]).toEqual([false, false, false]);
  });

  test('reopens, and one undo takes a completion back', async () => {
    const box = editor('|', html);
    box.type('<a tar');
    await box.menu();
    box.press('Enter');
    expect(await box.menu()).toContain('_blank');
    undo(box.view);
    expect(box.marked).toBe('<a tar|');
  });

  test('opens on Ctrl+Space, with a vocabulary that was replaced', async () => {
    const box = editor('<|', html);
    setVocabulary(box.view, parseVocabulary('{"tags": [{"name": "shake"}]}'));
    box.press(' ', { ctrlKey: true });
    expect(await box.menu()).toEqual(['shake']);
    expect(box.press('Escape')).toBe(true);
    expect(await box.menu()).toEqual([]);
  });

  test('shows documentation as text', async () => {
    const vocabulary = parseVocabulary('{"tags": [{"name": "x", "documentation": "<img src=x>"}]}');
    const box = editor('|', { vocabulary });
    box.type('<');
    await box.menu();
    expect(box.view.dom.querySelector('.cm-markupDocs').textContent).toBe('<img src=x>');
  });

  test('Tab visits the required attributes', async () => {
    const attributes = ['a', 'b'].map((name) => ({ name, required: true }));
    const list = { tags: [{ name: 'x' }], attributes, values: [{ attribute: 'a', value: 'one' }] };
    const box = editor('|', { vocabulary: parseVocabulary(JSON.stringify(list)) });
    box.type('<');
    for (const key of ['Enter', 'Enter', 'Tab']) box.press(key);
    box.type('two');
    for (const key of ['Tab', 'Enter']) box.press(key);
    expect(box.marked).toBe('<x a="one" b="two">|</x>');
  });
});

describe('typing', () => {
  test.each(['<p>a <b>b</b><br/> <a href="x>y">c</a></p> d', 'if a < b or c > d, 1/2'])(
    '%j comes out as typed',
    (text) => {
      const box = editor('|', html);
      box.type(text);
      expect(box.marked).toBe(`${text}|`);
    },
  );

  test.each([
    ['  <a\n     x="1"|', '>', '  <a\n     x="1">\n    |\n  </a>'],
    ['  <a><b|</a>', '>', '  <a><b>\n    |\n  </b></a>'],
    ['|', '<a>>x', '<a>x|</a>'],
    ['|', '<assert>>>', '<assert>>|</assert>'],
    ['<bold>x|', '</both', '<bold>x</bold>both|'],
    ['<a|><a/><a></a></a>', 'bc', '<abc|><a/><a></a></abc>'],
    ['<a>x</|a>', 'p:', '<p:a>x</p:|a>'],
    ['<a|>x</a>', ' y', '<a y|>x</a>'],
    ['<a><a|></a>', 'b', '<a><ab|></a>'],
    ['<a><b></a|>', 'x', '<a><b></ax|>'],
  ])('%j and %j', (marked, typed, expected) => {
    const box = editor(marked, xml);
    box.type(typed);
    expect(box.marked).toBe(expected);
  });

  test('a name can be emptied and typed anew', () => {
    const box = editor('<b|>x</b>', html);
    deleteCharBackward(box.view);
    box.type('em');
    expect(box.marked).toBe('<em|>x</em>');
  });
});

describe('commands', () => {
  test('jump to the partner and back', () => {
    const box = editor('<a |x="1"><a></a></a>', xml);
    const jump = () => box.view.dispatch({ selection: { anchor: finish(findPartner(box.view.state)) } });
    jump();
    expect(box.marked).toBe('<a x="1"><a></a></|a>');
    jump();
    expect(box.marked).toBe('<|a x="1"><a></a></a>');
  });

  test('wrap the selection', () => {
    const box = editor('|one two', html);
    box.view.dispatch({ selection: { anchor: 4, head: 7 } });
    wrapInTag(box.view);
    box.type('a');
    box.press('Enter');
    expect(box.marked).toBe('one <a|>two</a>');
  });
});

test('in a template a dot accepts and opens the next level, and directives are coloured', async () => {
  const vocabulary = freeMarkerVocabulary({ host: html.vocabulary, dataModel: { user: { name: 'x' } } });
  const box = editor('|', { vocabulary });
  box.type('<#if us');
  await box.menu();
  box.view.contentDOM.dispatchEvent(new KeyboardEvent('keydown', { key: '.', bubbles: true }));
  box.type('.');
  expect(await box.menu()).toEqual(['name']);
  expect(box.marked).toBe('<#if user.|');
  expect(box.view.dom.querySelector('.cm-embedded-keyword').textContent).toBe('<#if');
});
