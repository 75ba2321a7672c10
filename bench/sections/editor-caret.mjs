import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getLanguageService } from 'vscode-html-languageservice';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { bundle } from '../../build/bundle.mjs';
import { htmlPage, LARGE_PAGE, placesIn } from '../editor/texts.mjs';
import { median, report } from '../measure.mjs';

const ROUNDS = 7;
const LEAST_MS_PER_ROUND = 30;
const TYPED = '<t';
const EXPECTED = ['table', 'template', 'textarea', 'time'];

/** @typedef {() => string[]} Keystroke */

/** @type {(text: string, offset: number) => Keystroke} */
function inLanguageService(text, offset) {
  const service = getLanguageService();
  const document = TextDocument.create(
    'file:///page.html',
    'html',
    1,
    text.slice(0, offset) + TYPED + text.slice(offset),
  );
  const caret = document.positionAt(offset + TYPED.length);
  return () => service.doComplete(document, caret, service.parseHTMLDocument(document)).items.map(({ label }) => label);
}

/** @type {(keystroke: Keystroke) => number} */
function millisecondsEach(keystroke) {
  /** @type {string[]} */
  let labels = [];
  const times = [];
  for (const end = performance.now() + LEAST_MS_PER_ROUND; times.length === 0 || performance.now() < end; ) {
    const start = performance.now();
    labels = keystroke();
    times.push(performance.now() - start);
  }
  const missing = EXPECTED.find((label) => !labels.includes(label));
  if (missing) throw new Error(`"${missing}" is not offered after ${TYPED}.`);
  return median(times);
}

/** @type {(folder: string) => Promise<void>} */
export async function measure(folder) {
  const built = join(folder, 'keystroke.cjs');
  await bundle('bench/editor/keystroke.ts', built, { platform: 'node', mainFields: ['module', 'main'] });
  /** @type {typeof import('../editor/keystroke')} */
  const { typist } = createRequire(import.meta.url)(built);
  const texts = [htmlPage(50_000), htmlPage(LARGE_PAGE), htmlPage(LARGE_PAGE, { oneLine: true })];

  for (const place of /** @type {const} */ (['start', 'middle', 'end'])) {
    const typists = texts.map((text) => typist(text, placesIn(text)[place]));
    const rival = inLanguageService(texts[1], placesIn(texts[1])[place]);
    const rounds = Array.from({ length: ROUNDS }, () => {
      const [small, large, line] = typists.map((type) => millisecondsEach(() => type(TYPED)));
      return { small, large, line, service: millisecondsEach(rival) };
    });
    /** @type {(figure: (round: (typeof rounds)[number]) => number) => number} */
    const typical = (figure) => median(rounds.map(figure));
    /** @type {(name: 'small' | 'large' | 'line') => string} */
    const cost = (name) => `${(typical((round) => round[name]) * 1000).toFixed(0)} µs`;
    const speedUp = typical(({ service, large }) => service / large);
    report(`at the ${place} of 5 MB, faster than the language service`, speedUp, 'times', {
      least: 50,
      note: `${cost('large')} against ${typical(({ service }) => service).toFixed(0)} ms`,
    });
    report(
      '  against the same keystroke in 50 KB',
      typical(({ large, small }) => large / small),
      'times',
      { limit: 2, note: `${cost('large')} against ${cost('small')}` },
    );
    report(
      '  on one line of 5 MB, against 50 KB',
      typical(({ line, small }) => line / small),
      'times',
      { note: cost('line') },
    );
  }
}
