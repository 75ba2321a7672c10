import { vocabularyOf } from '../../shared/checking/vocabulary';
import { complete } from '../../shared/completion/complete';
import { rulesFor } from '../documents/rules';
import { SourceText } from '../documents/source-text';
import type { SearchFlags } from './flags';
import { FINE } from './status';

export interface CompleteFlags extends Partial<SearchFlags> {
  readonly at: number;
  readonly vocabulary?: string;
  readonly schema?: string;
}

/** The offset counts the file's own line ends, so a CRLF is two units, and does not count a byte-order mark. */
export async function runComplete(file: string, { at, vocabulary, schema, path }: CompleteFlags): Promise<number> {
  const { text } = SourceText.read(file);
  const rules = rulesFor(file, { vocabulary, schema, searchPath: path });
  const { context, items } = complete(text, at, vocabularyOf(rules));
  const { tagStart, tagName, lastOpenTag, mostRecentOpenTag } = context;
  const result = {
    context: { tagStart, tagName, lastOpenTag, mostRecentOpenTag },
    items: items.map(({ label, kind }) => ({ label, kind })),
  };
  process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`);
  return FINE;
}
