import { Parser } from 'binary-parser/dist/binary_parser.js';
import { writeFrame } from './records.mjs';
import { flush, readFrames, write } from './streams.mjs';

const parser = new Parser()
  .bit3('version')
  .bit5('kind')
  .bit4('flags')
  .bit12('channel')
  .uint32be('sequence')
  .int16be('reading')
  .uint16be('length')
  .buffer('payload', { length: 'length' });

write('<capture>\n');
readFrames((bytes, start, end) => {
  const frame = parser.parse(bytes.subarray(start, end));
  writeFrame(frame, frame.payload.toString('hex'));
});
write('</capture>\n');
flush();
