import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/project.mjs';
import { CLI, describeCost, inTurns, MEGABYTE, report, run } from '../measure.mjs';

const FORMATS = join(ROOT, '../shared/corpus/formats');
const EDIFACT = join(FORMATS, 'EDIFACT/EDIFACT-SupplyChain-D03B');
const ORDER = join(EDIFACT, 'TestData/ORDERS_D.03B_Interchange.txt');
const EDIFACT_FLAGS = ['-s', join(EDIFACT, 'EDIFACT-SupplyChain-Messages-D.03B.xsd'), '-r', 'Interchange'];
const PCAP_FLAGS = [
  ['-s', join(FORMATS, 'PCAP/src/main/resources/com/tresys/pcap/xsd/pcap.dfdl.xsd')],
  ['--path', join(FORMATS, 'PCAP/src/main/resources'), '--path', join(FORMATS, 'ethernetIP/src/main/resources')],
  ['--plugin', join(ROOT, 'examples/plugins/ipv4-checksum.mjs')],
].flat();
const PCAP_HEADER_BYTES = 24;

/**
 * A sample with its middle repeated.
 * @type {(sample: Buffer, from: number, to: number, megabytes: number) => Buffer}
 */
function enlarged(sample, from, to, megabytes) {
  const copies = Array.from({ length: Math.ceil((megabytes * MEGABYTE) / (to - from)) }, () =>
    sample.subarray(from, to),
  );
  return Buffer.concat([sample.subarray(0, from), ...copies, sample.subarray(to)]);
}

/** @type {(name: string, flags: string[], content: Buffer, folder: string) => void} */
function reportThroughput(name, flags, content, folder) {
  const [data, xml] = [join(folder, 'data'), join(folder, 'infoset.xml')];
  writeFileSync(data, content);
  run([CLI, 'parse', ...flags, data], { output: xml });
  const costs = inTurns(
    [
      [CLI, 'parse', ...flags, data],
      [CLI, 'unparse', ...flags, xml],
    ],
    3,
  );
  const megabytes = statSync(data).size / MEGABYTE;
  costs.forEach((cost, index) => {
    report(
      `${name}: ${index === 0 ? 'parse' : 'unparse'} ${megabytes.toFixed(0)} MB`,
      megabytes / cost.seconds,
      'MB/s',
      { note: describeCost(cost) },
    );
  });
}

/** @type {(folder: string) => void} */
export function measure(folder) {
  if (!existsSync(FORMATS)) {
    console.log(`  Skipped: there is no ${FORMATS}.`);
    return;
  }
  const [, compile] = inTurns(
    [
      ['-e', '0'],
      [CLI, 'parse', ...EDIFACT_FLAGS, ORDER],
    ],
    11,
    { withMemory: false },
  );
  report('EDIFACT: compile and parse one order against node -e 0', compile.ratio, 'times', {
    limit: 20,
    note: describeCost(compile),
  });
  const order = readFileSync(ORDER);
  reportThroughput('EDIFACT', EDIFACT_FLAGS, enlarged(order, order.indexOf('UNH'), order.indexOf('UNZ'), 10), folder);
  const capture = readFileSync(join(FORMATS, 'PCAP/src/test/resources/com/tresys/pcap/data/tcp.ecn.pcap'));
  reportThroughput('PCAP', PCAP_FLAGS, enlarged(capture, PCAP_HEADER_BYTES, capture.length, 50), folder);
}
