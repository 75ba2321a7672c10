import { randomUUID } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { SCHEMA_FILE, schemaText } from '../../dfdl/testing/builder';
import { removeBlobs } from '../blobs';
import { checkMarkup } from '../check-markup';
import { readData } from '../read-data';

export function contextOf(source, settings = {}, readable = []) {
  const blobStore = randomUUID();
  onTestFinished(() => removeBlobs(blobStore));
  return {
    schema: { file: SCHEMA_FILE, sources: { [SCHEMA_FILE]: schemaText(source) }, ...settings },
    blobStore,
    readable,
  };
}

export const bytesOf = (text) => Buffer.from(text, 'latin1');
export const textOf = (bytes) => Buffer.from(bytes).toString('latin1');

/** Opens some data, replaces a part of its markup, and checks the result. */
export async function edit(context, data, old, replacement) {
  const opened = (await readData(context, bytesOf(data))).xml;
  const xml = opened.replace(old, replacement);
  if (xml === opened) throw new Error(`The markup has no ${old}:\n${xml}`);
  const check = await checkMarkup({ context, xml });
  const faults = check.problems.map(({ id, from, to }) => [id, xml.slice(from, to)]);
  return { ...check, xml, faults, data: check.bytes && textOf(check.bytes) };
}
