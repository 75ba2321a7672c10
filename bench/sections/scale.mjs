import { join } from 'node:path';
import { generate, RECORDS } from '../formats/generate.mjs';
import { CLI, describeCost, expectSameFile, inTurns, MEGABYTE, report, run, schemaOf } from '../measure.mjs';

/** @type {(folder: string) => void} */
export function measure(folder) {
  const output = join(folder, 'output');
  for (const format of Object.keys(RECORDS)) {
    /** @type {(command: string, file: string) => string[]} */
    const tagwright = (command, file) => [CLI, command, '-s', schemaOf(format), file];
    const files = [50, 500].map((megabytes) => {
      const [parse, unparse] = [join(folder, `data-${megabytes}`), join(folder, `infoset-${megabytes}.xml`)];
      generate(format, parse, megabytes * MEGABYTE);
      run(tagwright('parse', parse), { output: unparse });
      run(tagwright('unparse', unparse), { output });
      expectSameFile(parse, output, 'The unparsed data');
      return { parse, unparse };
    });
    for (const command of /** @type {const} */ (['parse', 'unparse'])) {
      const [, large] = inTurns(
        files.map((inputs) => tagwright(command, inputs[command])),
        1,
      );
      report(`${format}: ${command} 500 MB against 50 MB`, large.ratio, 'times', {
        limit: 12,
        note: describeCost(large),
      });
      report(`${format}: ${command} 500 MB, memory`, large.megabytes, 'MB', { limit: 256 });
    }
  }
}
