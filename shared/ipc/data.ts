import * as z from 'zod/mini';
import type { DataContext, DataReading, FilledCheck, Filling, Rewrite, SentMarkup } from '../data/data-file';
import type { SchemaSettings } from '../data/schema-settings';
import type { FileSnapshot } from '../documents/files';
import { project, snapshot, textChange } from './files';
import { filePath, takes } from './request';
import { schemaSettings } from './schema-settings';

const bytes: z.ZodMiniType<Uint8Array> = z.instanceof(Uint8Array);
const blobStore = z.uuid();
const format = z.enum(['xml', 'json']);

const context: z.ZodMiniType<DataContext> = z.object({
  schema: schemaSettings,
  blobStore,
  readable: z.array(filePath),
});

const markup: z.ZodMiniType<SentMarkup> = z.union([
  z.string(),
  z.object({
    storedAs: z.string().check(z.regex(/^[0-9a-f]+$/)),
    changes: z.array(textChange),
  }),
]);

const filling: z.ZodMiniType<Filling> = z.object({ isWanted: z.boolean(), typedInto: z.array(z.int()) });

/** The engine's work on open data files. It may be long, and reports its progress as a label. */
export const dataRequests = {
  'data.roots': takes(schemaSettings).gives<string[]>(),
  'data.read': takes(z.object({ context, bytes })).gives<DataReading>(),
  /** These two give nothing if the stored markup has gone, and must then be sent all of it. */
  'data.rewrite': takes(z.object({ context, original: bytes, markup })).gives<Rewrite | undefined>(),
  'data.check': takes(z.object({ context, markup, filling })).gives<FilledCheck | undefined>(),
  'data.export': takes(z.object({ context, bytes, format, path: filePath })).gives(),
  /** Gives the markup for an XML or JSON infoset file. */
  'data.import': takes(z.object({ context, path: filePath })).gives<string>(),
};

/** Answered with the other file requests, so that cancelling a parse never interrupts a write. */
export const dataFileRequests = {
  /** Nothing, if the file is not to be opened as data. */
  'data.settings': takes(
    z.object({
      path: filePath,
      kind: z.optional(z.string()),
      schema: z.optional(filePath),
      root: z.optional(z.string()),
      searchPath: z.optional(z.array(filePath)),
      project: z.optional(project),
    }),
  ).gives<SchemaSettings | undefined>(),
  /** A version is the SHA-256 of the bytes. */
  'data.open': takes(filePath).gives<{ snapshot: FileSnapshot; version: string }>(),
  'data.write': takes(
    z.object({ snapshot, bytes, path: z.optional(filePath), overwrite: z.optional(z.boolean()) }),
  ).gives<{ path: string; version: string }>(),
  /** Writes markup as it is, valid or not. */
  'data.keep': takes(z.object({ blobStore, xml: z.string(), path: filePath })).gives(),
  /** Points recovered markup at the BLOBs of the document as it is open now. */
  'data.ownBlobs': takes(z.object({ blobStore, xml: z.string() })).gives<string>(),
  'data.close': takes(blobStore).gives(),
};
