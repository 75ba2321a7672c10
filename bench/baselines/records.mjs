import { escapeXml, integer, write } from './streams.mjs';

/** @type {(fields: string[]) => void} */
export function writeOrder(fields) {
  if (fields.length !== 6) throw new Error(`An order has 6 fields, not ${fields.length}.`);
  write(`  <order>
    <id>${integer(fields[0])}</id>
    <product>${escapeXml(fields[1])}</product>
    <note>${escapeXml(fields[2])}</note>
    <colour>${escapeXml(fields[3])}</colour>
    <quantity>${integer(fields[4])}</quantity>
    <balance>${integer(fields[5])}</balance>
  </order>
`);
}

/** @type {(frame: Record<string, number>, payload: string) => void} */
export function writeFrame({ version, kind, flags, channel, sequence, reading, length }, payload) {
  write(`  <frame>
    <version>${version}</version>
    <kind>${kind}</kind>
    <flags>${flags}</flags>
    <channel>${channel}</channel>
    <sequence>${sequence}</sequence>
    <reading>${reading}</reading>
    <length>${length}</length>
    <payload>${payload.toUpperCase()}</payload>
  </frame>
`);
}
