import { writeOrder } from './records.mjs';
import { flush, readText, write } from './streams.mjs';

const [QUOTE, COMMA, LINE_FEED] = Buffer.from('",\n');

/**
 * Writes the record at `start`, and returns where the next starts, or -1 if the text ends first.
 * @type {(text: string, start: number) => number}
 */
function parseRecord(text, start) {
  const fields = [];
  for (let at = start; at < text.length; at++) {
    let field = '';
    while (text.charCodeAt(at) === QUOTE) {
      const close = text.indexOf('"', at + 1);
      if (close < 0) return -1;
      field += text.slice(at + 1, text.charCodeAt(close + 1) === QUOTE ? close + 1 : close);
      at = close + 1;
    }
    const from = at;
    while (at < text.length && text.charCodeAt(at) !== COMMA && text.charCodeAt(at) !== LINE_FEED) at++;
    fields.push(field + text.slice(from, at));
    if (text.charCodeAt(at) === LINE_FEED) {
      writeOrder(fields);
      return at + 1;
    }
  }
  return -1;
}

write('<orders>\n');
readText((text) => {
  let used = 0;
  for (let next = parseRecord(text, 0); next >= 0; next = parseRecord(text, next)) used = next;
  return used;
});
write('</orders>\n');
flush();
