import { startEngine } from './engine';
import type { SchemaFlags } from './flags';
import { writeWhole } from './output';
import { FINE } from './status';

export async function runSaveParser(file: string | undefined, flags: SchemaFlags): Promise<number> {
  const { processor } = await startEngine(flags);
  await writeWhole(file, processor.save());
  return FINE;
}
