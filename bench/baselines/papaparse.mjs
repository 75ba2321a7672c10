import { createReadStream } from 'node:fs';
import Papa from 'papaparse';
import { writeOrder } from './records.mjs';
import { flush, write } from './streams.mjs';

write('<orders>\n');
Papa.parse(createReadStream(process.argv[2], 'utf8'), {
  delimiter: ',',
  skipEmptyLines: true,
  chunk: ({ data }) => {
    for (const fields of data) writeOrder(fields);
  },
  complete: () => {
    write('</orders>\n');
    flush();
  },
});
