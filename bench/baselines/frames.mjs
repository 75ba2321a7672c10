import { writeFrame } from './records.mjs';
import { flush, readFrames, write } from './streams.mjs';

write('<capture>\n');
readFrames((bytes, start, end) => {
  const frame = {
    version: bytes[start] >> 5,
    kind: bytes[start] & 0x1f,
    flags: bytes[start + 1] >> 4,
    channel: bytes.readUInt16BE(start + 1) & 0xfff,
    sequence: bytes.readUInt32BE(start + 3),
    reading: bytes.readInt16BE(start + 7),
    length: bytes.readUInt16BE(start + 9),
  };
  writeFrame(frame, bytes.toString('hex', start + 11, end));
});
write('</capture>\n');
flush();
