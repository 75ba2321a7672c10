import { escapeXml, flush, integer, readText, write } from './streams.mjs';

/** @type {(line: string) => string} */
function recordXml(line) {
  if (line[0] === 'D' && line.length === 56) {
    return `<detail>
      <account>${integer(line.slice(1, 10))}</account>
      <product>${escapeXml(line.slice(10, 30).trimEnd())}</product>
      <colour>${escapeXml(line.slice(30, 42).trimEnd())}</colour>
      <quantity>${integer(line.slice(42, 47))}</quantity>
      <amount>${integer(line.slice(47, 56))}</amount>
    </detail>`;
  }
  if (line[0] === 'H' && line.length === 39) {
    return `<header>
      <batch>${integer(line.slice(1, 9))}</batch>
      <title>${escapeXml(line.slice(9, 39).trimEnd())}</title>
    </header>`;
  }
  if (line[0] !== 'T' || line.length !== 16) throw new Error(`"${line}" is not a record.`);
  return `<trailer>
      <count>${integer(line.slice(1, 7))}</count>
      <total>${integer(line.slice(7, 16))}</total>
    </trailer>`;
}

write('<ledger>\n');
readText((text) => {
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0; start = end + 1, end = text.indexOf('\n', start)) {
    write(`  <record>\n    ${recordXml(text.slice(start, end))}\n  </record>\n`);
  }
  return start;
});
write('</ledger>\n');
flush();
