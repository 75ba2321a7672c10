import * as z from 'zod/mini';
import type { SchemaSettings } from '../data/schema-settings';
import { engineSettings } from './files';
import { filePath } from './request';

export const schemaSettings: z.ZodMiniType<SchemaSettings> = z.object({
  ...engineSettings,
  file: filePath,
  plugins: z.optional(z.array(filePath)),
  sources: z.optional(z.record(z.string(), z.string())),
});
