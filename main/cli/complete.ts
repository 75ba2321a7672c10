import { vocabularyOf } from '../../shared/checking/vocabulary';
import { complete } from '../../shared/completion/complete';
import { LineIndex } from '../../shared/documents/line-index';
import type { Project } from '../../shared/documents/project';
import { FileError } from '../documents/file-error';
import { rulesFor } from '../documents/rules';
import { SourceText } from '../documents/source-text';
import { openStringFile } from '../documents/string-file';
import { type RuleFlags, ruleOptionsOf } from './rule-flags';
import { FINE } from './status';

export interface CompleteFlags extends RuleFlags {
  readonly at: number;
}

/** The offset counts the file's own line ends, so a CRLF is two units, and does not count a byte-order mark. */
export async function runComplete(file: string, flags: CompleteFlags): Promise<number> {
  const { text } = SourceText.read(file);
  const options = ruleOptionsOf(flags);
  const rules = rulesFor(file, options);
  for (const { location } of rules.missing ?? [])
    console.error(`${file}: the schema ${JSON.stringify(location)} is missing`);
  const source = rules.stringFormat && sourceAt(file, text, flags.at, options.project);
  const { context, items } = complete(text, flags.at, vocabularyOf(rules), { source });
  const { tagStart, tagName, lastOpenTag, mostRecentOpenTag } = context;
  const result = {
    context: { tagStart, tagName, lastOpenTag, mostRecentOpenTag },
    items: items.map(({ label, kind }) => ({ label, kind })),
  };
  process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`);
  return FINE;
}

/** The source of the translation at an offset. A file that is half typed may not be readable as strings. */
function sourceAt(file: string, text: string, offset: number, project: Project | undefined): string | undefined {
  try {
    const lines = new LineIndex(text);
    const { entries } = openStringFile(file, { project });
    return entries.filter((entry) => entry.line > 0 && lines.offsetOf(entry) <= offset).at(-1)?.source;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
