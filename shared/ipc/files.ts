import * as z from 'zod/mini';
import type { FileRules } from '../checking/rules';
import type { FileKind, FileSnapshot, TextDocument } from '../documents/files';
import type { Project } from '../documents/project';
import type { FoundRecords, RecoveryRecord } from '../documents/recovery';
import type { StringEdit } from '../documents/strings';
import type { PackedStringFile } from './packed-strings';
import { filePath, nothing, takes } from './request';
import { openRequest } from './window';

const paths = z.array(filePath);
const optionalText = z.optional(z.string());
const namedValues = z.optional(z.record(z.string(), z.string()));

export const engineSettings = {
  root: optionalText,
  variables: namedValues,
  tunables: namedValues,
  validation: z.optional(z.enum(['off', 'limited', 'on'])),
  searchPath: z.optional(paths),
};

/** Loose, because fields from a later release must survive a save. */
export const project: z.ZodMiniType<Project> = z.looseObject({
  ...engineSettings,
  path: filePath,
  documents: paths,
  schemas: paths,
  vocabularies: paths,
  bindings: z.array(
    z.looseObject({
      ...engineSettings,
      pattern: z.string(),
      vocabulary: optionalText,
      schema: optionalText,
      source: optionalText,
    }),
  ),
  plugins: z.optional(paths),
  savedText: optionalText,
});

export const snapshot: z.ZodMiniType<FileSnapshot> = z.looseObject({
  path: filePath,
  bytes: z.instanceof(Uint8Array),
  encoding: z.string(),
});

const stringEdit: z.ZodMiniType<StringEdit> = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('set'), key: z.string(), value: z.string() }),
  z.object({ kind: z.literal('add'), key: z.string(), value: z.string() }),
  z.object({ kind: z.literal('rename'), key: z.string(), newKey: z.string() }),
  z.object({ kind: z.literal('delete'), key: z.string() }),
]);

export const textChange = z.object({ from: z.uint32(), to: z.uint32(), insert: z.string() });

/** Loose, like a project. */
export const recoveryRecord: z.ZodMiniType<RecoveryRecord> = z.looseObject({
  id: z.uuid(),
  file: openRequest,
  inProject: z.optional(filePath),
  version: optionalText,
  content: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('text'), checkpoint: z.uuid(), changes: z.array(textChange) }),
    z.object({ kind: z.literal('strings'), edits: z.array(stringEdit) }),
    z.object({ kind: z.literal('project'), project }),
  ]),
});

const opening = { path: filePath, encoding: optionalText };
const saving = { path: z.optional(filePath), overwrite: z.optional(z.boolean()) };
const inProject = { project: z.optional(project) };

/** Reading and writing, in a worker of their own so that stopping a check never interrupts a save. */
export const fileRequests = {
  'file.kind': takes(filePath).gives<FileKind>(),
  /** The SHA-256 of each of the files that can be read, by path. */
  'file.digests': takes(paths).gives<Record<string, string>>(),
  'file.rules': takes(
    z.object({
      path: filePath,
      schema: z.optional(filePath),
      root: optionalText,
      searchPath: z.optional(paths),
      plugins: z.optional(paths),
      infoset: z.optional(z.boolean()),
      unsaved: namedValues,
      ...inProject,
    }),
  ).gives<FileRules>(),
  /** Whether one of the `inputs` of some rules has changed on disk. */
  'rules.outdated': takes(z.record(z.string(), z.string())).gives<boolean>(),
  /** Creates the user's schema folder if need be, and gives its path. */
  'schemas.folder': takes(nothing).gives<string>(),
  /** Notes in that folder's catalog which schema an address means, or which one describes a document. */
  'schemas.remember': takes(
    z.object({
      subject: z.union([z.object({ address: z.string() }), z.object({ document: filePath })]),
      schema: filePath,
    }),
  ).gives(),
  'text.open': takes(z.object(opening)).gives<TextDocument>(),
  /** Writes a new file, in place of any that is there. */
  'text.create': takes(z.object({ path: filePath, text: z.string() })).gives<TextDocument>(),
  'text.save': takes(z.object({ snapshot, text: z.string(), ...saving })).gives<TextDocument>(),
  'strings.open': takes(z.object({ ...opening, ...inProject })).gives<PackedStringFile>(),
  'strings.save': takes(
    z.object({ snapshot, edits: z.array(stringEdit), ...saving, ...inProject }),
  ).gives<PackedStringFile>(),
  /** Makes the edits in memory only, and fails as a save would if the format cannot hold them. */
  'strings.try': takes(z.object({ snapshot, edits: z.array(stringEdit) })).gives(),
  'project.open': takes(filePath).gives<Project>(),
  'project.save': takes(z.object({ project, ...saving })).gives<Project>(),
  'recovery.read': takes(filePath).gives<FoundRecords>(),
  /** Adds a piece to a checkpoint's text, which has to be whole before a record names it. */
  'recovery.addText': takes(
    z.object({ folder: filePath, id: z.uuid(), checkpoint: z.uuid(), text: z.string() }),
  ).gives(),
  'recovery.keep': takes(z.object({ folder: filePath, record: recoveryRecord })).gives(),
  'recovery.drop': takes(z.object({ folder: filePath, id: z.uuid() })).gives(),
};
