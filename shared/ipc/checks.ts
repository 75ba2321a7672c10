import * as z from 'zod/mini';
import type { CheckResult, FileDiagnostic } from '../checking/problems';
import type { FileRules } from '../checking/rules';
import type { ComparedTexts } from '../documents/comparison';
import { engineSettings, project } from './files';
import { filePath, takes } from './request';

const schemaChoice = z.looseObject({ ...engineSettings, file: filePath, plugins: z.optional(z.array(filePath)) });

const rules: z.ZodMiniType<FileRules> = z.looseObject({
  syntax: z.enum(['html', 'xml']),
  vocabularies: z.array(
    z.union([
      z.looseObject({ kind: z.enum(['html', 'android', 'xml']) }),
      z.looseObject({ kind: z.literal('file'), path: filePath, text: z.string() }),
    ]),
  ),
  schema: z.optional(schemaChoice),
  compiles: z.optional(schemaChoice),
});

const stringToCheck = z.object({
  value: z.string(),
  source: z.optional(z.string()),
  plural: z.optional(z.boolean()),
});

const checking = { rules, structure: z.optional(z.boolean()) };

/** Checks of what is being typed. They are short, and share one worker. */
export const checkRequests = {
  'check.strings': takes(z.object({ strings: z.array(stringToCheck), ...checking })).gives<CheckResult[]>(),
  'check.document': takes(z.object({ text: z.string(), ...checking })).gives<CheckResult>(),
};

/** Work that the user starts and may cancel. Its worker is not the one that typing waits on. */
export const taskRequests = {
  'check.file': takes(z.object({ path: filePath, project: z.optional(project), plugins: z.array(filePath) })).gives<
    FileDiagnostic[]
  >(),
  /** What to show of the two texts, and both sides' changes to the original if they merge. */
  'text.compare': takes(
    z.object({ onDisk: z.string(), inEditor: z.string(), original: z.optional(z.string()) }),
  ).gives<{ sides: ComparedTexts; merged?: string }>(),
};
