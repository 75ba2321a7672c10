import { vocabularyOf } from '../../shared/checking/vocabulary';
import { complete } from '../../shared/completion/complete';
import { rulesFor } from '../documents/rules';
import { SourceText } from '../documents/source-text';
import { storedTagStart, stringCaretAt } from '../documents/string-caret';
import { type RuleFlags, ruleOptionsOf } from './rule-flags';
import { FINE } from './status';
import { superviseIfLarge } from './supervision';

export interface CompleteFlags extends RuleFlags {
  readonly at: number;
}

/** The offset counts the file's own line ends, so a CRLF is two units, and does not count a byte-order mark. */
export async function runComplete(file: string, flags: CompleteFlags): Promise<number> {
  superviseIfLarge([file]);
  const stored = SourceText.read(file);
  const options = ruleOptionsOf(flags);
  const rules = rulesFor(file, options);
  for (const { location } of rules.missing ?? [])
    console.error(`${file}: the schema ${JSON.stringify(location)} is missing`);
  const inString = rules.stringFormat && stringCaretAt(stored, flags.at, options.project);
  const { value, offset, source } = inString ?? { value: stored.text, offset: flags.at, source: undefined };
  const { context, items } = complete(value, offset, vocabularyOf(rules), { source });
  const { tagName, lastOpenTag, mostRecentOpenTag } = context;
  const tagStart =
    inString && context.tagStart !== null
      ? storedTagStart(stored.text.slice(0, flags.at), value.slice(context.tagStart, offset))
      : context.tagStart;
  const result = {
    context: { tagStart, tagName, lastOpenTag, mostRecentOpenTag },
    items: items.map(({ label, kind }) => ({ label, kind })),
  };
  process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`);
  return FINE;
}
