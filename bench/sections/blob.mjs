import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, describeCost, expectSameFile, report, run, schemaOf } from '../measure.mjs';

const BLOB_BYTES = 4.5 * 2 ** 30;
const MARK_INTERVAL = 2 ** 24;

/**
 * The file is sparse, with each stretch marked by its offset so that a misplaced one shows.
 * @type {(file: string) => void}
 */
function writeArchive(file) {
  const fd = openSync(file, 'w');
  const header = Buffer.alloc(16);
  header.writeBigUInt64BE(BigInt(BLOB_BYTES + 8), 0);
  header.writeBigUInt64BE(BigInt(BLOB_BYTES), 8);
  writeSync(fd, header);
  for (let at = header.length; at < BLOB_BYTES; at += MARK_INTERVAL) writeSync(fd, String(at), at);
  writeSync(fd, 'done', header.length + BLOB_BYTES);
  closeSync(fd);
}

/** @type {(folder: string) => void} */
export function measure(folder) {
  const [data, xml, output] = ['archive', 'infoset.xml', 'output'].map((name) => join(folder, name));
  writeArchive(data);
  const parse = run([CLI, 'parse', '-s', schemaOf('blob'), data], { output: xml, cwd: folder });
  const unparse = run([CLI, 'unparse', '-s', schemaOf('blob'), xml], { output, cwd: folder });
  expectSameFile(data, output, 'The unparsed archive');
  report('4.5 GiB BLOB: parse, memory', parse.megabytes, 'MB', { limit: 256, note: describeCost(parse) });
  report('4.5 GiB BLOB: unparse, memory', unparse.megabytes, 'MB', { limit: 256, note: describeCost(unparse) });
}
