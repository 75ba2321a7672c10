import * as z from 'zod/mini';
import { type Evaluation, MOVES, type SchemaLine, type Step, type Stop } from '../debug/steps';
import type { CaseResult, SuiteListing } from '../debug/tests';
import { PROJECT_TEMPLATES, type Project } from '../documents/project';
import { project } from './files';
import { filePath, nothing, takes } from './request';
import { schemaSettings } from './schema-settings';

const sources = z.record(z.string(), z.string());
const schemaLines = z.array(z.object({ file: z.string(), line: z.int() }));

/** A data file and its schema. `bytes` stand in for the file where it has unsaved changes. */
const sample = z.object({ path: filePath, settings: schemaSettings, bytes: z.optional(z.instanceof(Uint8Array)) });
export type Sample = z.infer<typeof sample>;

/** What TDML cases run with. `sources` are the unsaved texts of suites and schemas, and `plugins` are trusted. */
const environment = z.object({ searchPath: z.array(filePath), plugins: z.array(filePath), sources });
export type TestEnvironment = z.infer<typeof environment>;

const caseReference = z.object({ file: filePath, index: z.int() });
const debugTarget = z.union([sample, z.extend(caseReference, { environment })]);
export type DebugTarget = z.infer<typeof debugTarget>;

/** The worker holds one session, from `debug.start` to `debug.stop`. */
export const debugRequests = {
  'debug.start': takes(debugTarget).gives<{ readonly stepCount: number; readonly schemaFiles: readonly string[] }>(),
  'debug.move': takes(z.object({ move: z.union([z.enum(MOVES), z.int()]), breakpoints: schemaLines })).gives<Stop>(),
  /** Gives those of the lines at which the run can never stop. */
  'debug.unreachable': takes(schemaLines).gives<SchemaLine[]>(),
  'debug.evaluate': takes(z.string()).gives<Evaluation>(),
  'debug.trace': takes(z.object({ first: z.int(), limit: z.int(), search: z.string() })).gives<Step[]>(),
  'debug.stop': takes(nothing).gives(),
};

/** Finding, reading and making the files of a format's project. */
export const suiteRequests = {
  /** The suites under the project's folder, those that it lists, and the other files named. */
  'tests.list': takes(z.object({ project: z.optional(project), files: z.array(filePath), sources })).gives<
    SuiteListing[]
  >(),
  /** What to insert in a suite's text for a case made of the sample. For an empty text, that is a whole suite. */
  'tests.newCase': takes(z.object({ file: filePath, text: z.string(), name: z.string(), sample })).gives<{
    readonly from: number;
    readonly insert: string;
  }>(),
  /** Gives what is wrong with the tunables, if anything. */
  'project.checkTunables': takes(z.record(z.string(), z.string())).gives<string | undefined>(),
  'project.create': takes(z.object({ path: filePath, template: z.enum(PROJECT_TEMPLATES) })).gives<Project>(),
};

export const testRunRequests = {
  /** Reports each `CaseResult` as progress. */
  'tests.run': takes(
    z.object({ cases: z.array(caseReference), environment, matchErrors: z.enum(['text', 'kind']) }),
  ).gives<CaseResult[]>(),
};
