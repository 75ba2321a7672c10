import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { caretContext, tagPath } from '../../shared/markup/caret-context';
import { MarkupDocument } from '../../shared/markup/document';
import { lineage } from '../../shared/markup/element';
import { endedByEndTag } from '../../shared/markup/syntax';
import { builtInVocabularies } from '../../shared/vocabulary/built-in';
import { checkDocument } from '.';
import { parseText } from './engine-run';
import { analyseMarkup } from './markup-analysis';
import { tokensOf } from './markup-tokens';
import { markupProcessor } from './processors';

const runs = {
  seed: Number(process.env.TAGWRIGHT_FUZZ_SEED ?? 20),
  numRuns: Number(process.env.TAGWRIGHT_FUZZ_RUNS ?? 300),
};
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));

function wellFormed(syntax) {
  const value = joined(fc.constantFrom('x', ' ', '>', '/>', '=', 'é', '&amp;', '\n'), 3);
  const attribute = fc.tuple(
    fc.constantFrom('id', 'x:y', 'größe'),
    fc.constantFrom('=', ' = '),
    fc.constantFrom('"', "'"),
    value,
  );
  const attributes = fc
    .uniqueArray(attribute, { selector: ([name]) => name, maxLength: 3 })
    .map((all) =>
      all
        .map(([name, equals, quote, text], index) => `${index ? '\n' : ' '}${name}${equals}${quote}${text}${quote}`)
        .join(''),
    );
  const leaves = [
    'text',
    ' a > b ',
    '😀',
    '&lt;',
    '{0}',
    '<!-- <b> -->',
    '<![CDATA[</b>]]>',
    '<?pi <b>?>',
    '<e/>',
    '<e a="1" />',
  ];
  const htmlLeaves = ['<br>', '<IMG src=x>', '1 < 2', '<script>a<b</script>', '<ul><li>a<li>b</ul>', '<I>a</i >'];
  return fc.letrec((tie) => ({
    content: joined(
      fc.oneof({ maxDepth: 4 }, fc.constantFrom(...leaves, ...(syntax === 'html' ? htmlLeaves : [])), tie('element')),
      4,
    ),
    element: fc
      .tuple(fc.constantFrom('b', 'span', 'x:g', 'größe', '名前', 'my-tag.1'), attributes, tie('content'))
      .map(([name, written, content]) => `<${name}${written}>${content}</${name}>`),
  })).element;
}

describe.each(['html', 'xml'])('%s', (syntax) => {
  const vocabulary = builtInVocabularies[syntax];

  test('the caret scanner agrees with the engine on well-formed text', () => {
    fc.assert(
      fc.property(wellFormed(syntax), (text) => {
        const { elements, problems } = analyseMarkup(
          text,
          tokensOf(parseText(markupProcessor(syntax), text)),
          vocabulary,
          undefined,
        );
        expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
        const document = new MarkupDocument(text, vocabulary.syntax);
        const scanned = [...document.steps()].map(({ token }) => token).filter(({ kind }) => kind === 'start-tag');
        const summary = ({ from, to, name, attributes }) => [
          from,
          to,
          name,
          attributes.map((each) => [each.from, each.name, each.value]),
        ];
        expect(elements.map(({ start }) => summary(start))).toEqual(scanned.map(summary));
        for (const element of elements) {
          const path = tagPath(caretContext(document, element.start.from + 1));
          expect(path.map(({ from }) => from)).toEqual(lineage(element).map(({ start }) => start.from));
          if (!element.end) continue;
          const { parent } = caretContext(document, element.end.from + 2);
          expect(endedByEndTag(vocabulary.syntax, parent, element.name).from).toBe(element.start.from);
        }
      }),
      runs,
    );
  });

  test('any text round-trips, and its problems lie within it', () => {
    const pieces = [
      '<a',
      '</a',
      '<title',
      '<!--',
      '-->',
      '<![CDATA[',
      '<?a',
      '<!a',
      '&a;',
      '😀',
      ...'<>/="\'&[] \n\0é',
    ];
    const rules = { syntax, vocabularies: [{ kind: syntax }] };
    fc.assert(
      fc.property(joined(fc.constantFrom(...pieces), 14), (text) => {
        const { roundTrip, problems } = checkDocument(text, rules);
        expect(roundTrip).toBe('identical');
        expect(problems.filter(({ from, to }) => !(from >= 0 && from <= to && to <= text.length))).toEqual([]);
      }),
      runs,
    );
  });
});
