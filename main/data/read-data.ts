import { type DataContext, type DataReading, EDITING_LIMIT } from '../../shared/data/data-file';
import { LATIN_1 } from '../../shared/data/data-text';
import { DfdlError, isError } from '../dfdl/diagnostics';
import type { Instance } from '../dfdl/infoset/instance';
import { createWriter } from '../dfdl/infoset/parsed-infoset';
import { writeWhole } from '../dfdl/infoset/walker';
import { nameBlobsByContent } from './blob-names';
import { blobFolderOf } from './blobs';
import { dataEncodingOf } from './data-encoding';
import { faultOf } from './faults';
import { type LoadedSchema, loadSchema } from './load-schema';
import { mapInfoset } from './map-infoset';
import { readMarkup } from './markup-tree';
import { type Progress, parseData } from './parse-data';
import { storeMarkup } from './stored-markup';

export interface ReadOptions {
  readonly report?: Progress;
  readonly editingLimit?: number;
  readonly maxElements?: number;
}

const TOO_LARGE = Symbol('too large');

/** Parses data into markup. Whatever is wrong with the schema or the data is part of the result. */
export async function readData(context: DataContext, bytes: Uint8Array, how: ReadOptions = {}): Promise<DataReading> {
  const { report, editingLimit = EDITING_LIMIT, maxElements } = how;
  let schema: LoadedSchema;
  try {
    schema = await loadSchema(context.schema);
  } catch (error) {
    if (!(error instanceof DfdlError)) throw error;
    const failure = faultOf(error.diagnostics.find(isError) ?? error.diagnostics[0]);
    return { outcome: 'bad-schema', xml: '', failure, schemaFiles: [], encoding: LATIN_1 };
  }
  const { processor } = schema;
  const options = { ...schema.options, blobFolder: blobFolderOf(context.blobStore) };
  const onProgress = (percent: number): void => report?.(`Parsing… ${percent}%`);
  const { root, stoppedAt, failure, isCutShort } = parseData(processor, bytes, options, { onProgress, maxElements });
  report?.('Laying out the infoset…');
  if (root) nameBlobsByContent(root, context.blobStore);
  const xml = isCutShort ? undefined : root ? xmlOf(root, editingLimit) : '';
  const markup = xml ? readMarkup(xml) : undefined;
  return {
    outcome: isCutShort ? 'cut-short' : xml === undefined ? 'too-large' : failure ? 'failed' : 'parsed',
    xml: xml ?? '',
    storedAs: xml ? storeMarkup(context.blobStore, xml) : undefined,
    map: root && mapInfoset(root, stoppedAt, markup && 'children' in markup ? markup : undefined),
    failure: failure && faultOf(failure),
    leftOverBit: failure?.id === 'left-over-data' ? failure.bitPosition : undefined,
    schemaFiles: schema.files,
    encoding: dataEncodingOf(processor.root),
  };
}

function xmlOf(root: Instance, limit: number): string | undefined {
  const pieces: Buffer[] = [];
  let length = 0;
  const writer = createWriter('xml', root.declaration.compilation, (piece) => {
    length += piece.length;
    if (length > limit) throw TOO_LARGE;
    pieces.push(Buffer.from(piece));
  });
  try {
    writeWhole(root, writer);
    writer.finish();
  } catch (error) {
    if (error === TOO_LARGE) return undefined;
    throw error;
  }
  return Buffer.concat(pieces).toString('utf8');
}
