import { join } from 'node:path';
import { ROOT } from '../../build/project.mjs';
import { generate, RECORDS } from '../formats/generate.mjs';
import { CLI, describeCost, expectSameFile, inTurns, MEGABYTE, report, run, schemaOf } from '../measure.mjs';

const ROUNDS = 5;

/** @type {Record<string, string | undefined>} */
const LIBRARIES = { delimited: 'papaparse', frames: 'binary-parser' };

/** @type {(folder: string) => void} */
export function measure(folder) {
  const [data, xml, output] = ['data', 'infoset.xml', 'output'].map((name) => join(folder, name));
  /** @type {(name: string) => string[]} */
  const script = (name) => [join(ROOT, 'bench/baselines', `${name}.mjs`), data];
  for (const format of Object.keys(RECORDS)) {
    generate(format, data, 50 * MEGABYTE);
    const library = LIBRARIES[format];
    const parsers = [[CLI, 'parse', '-s', schemaOf(format), data], ...(library ? [script(library)] : [])];
    const unparser = [CLI, 'unparse', '-s', schemaOf(format), xml];
    run(script(format), { output: xml });
    for (const parser of parsers) {
      run(parser, { output });
      expectSameFile(xml, output, `The XML from ${parser[0]}`);
    }
    run(unparser, { output });
    expectSameFile(data, output, 'The unparsed data');
    const [baseline, unparse, parse, other] = inTurns([script(format), unparser, ...parsers], ROUNDS);
    report(`${format}: hand-written parser`, 1, 'times', { note: describeCost(baseline) });
    report(`${format}: parse`, parse.ratio, 'times', { limit: 2.5, note: describeCost(parse) });
    report(`${format}: unparse`, unparse.ratio, 'times', { limit: 5, note: describeCost(unparse) });
    if (other) report(`${format}: ${library}`, other.ratio, 'times', { note: describeCost(other) });
  }
}
