import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECORDS, seededRandom } from '../formats/generate.mjs';
import { CLI, describeCost, inTurns, report, schemaOf } from '../measure.mjs';

/** @type {(folder: string) => void} */
export function measure(folder) {
  const line = join(folder, 'line.csv');
  writeFileSync(line, RECORDS.delimited(seededRandom(), 1));
  const [, parse] = inTurns(
    [
      ['-e', '0'],
      [CLI, 'parse', '-s', schemaOf('delimited'), line],
    ],
    21,
    { withMemory: false },
  );
  report('one-line parse against node -e 0', parse.ratio, 'times', { limit: 4, note: describeCost(parse) });
}
