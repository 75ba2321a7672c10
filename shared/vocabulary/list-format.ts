import { type ParseError, parse, printParseErrorCode, visit } from 'jsonc-parser';
import * as z from 'zod/mini';
import { toDotPath } from 'zod/v4/core';
import english from 'zod/v4/locales/en.js';
import { isName } from '../markup/characters';

const VOCABULARY_FORMAT_VERSION = 1;

/** Far more than a vocabulary or a data model needs, and far less than the call stack holds. */
const MAX_DEPTH = 1000;

// Objects are loose so that the fields of a later release survive editing and saving.
const documentation = z.optional(z.string());
const tagName = z.string().check(z.refine(isName, 'expected a tag name, without spaces or brackets'));
const attributeName = z
  .string()
  .check(z.regex(/^[^\s<>=/"']+$/, 'expected an attribute name, without spaces, quotes or "="'));

const tag = z.looseObject({ name: tagName, documentation, empty: z.optional(z.boolean()) });

const attribute = z.looseObject({
  name: attributeName,
  /** The tags it applies to; all, if there are none. */
  tags: z.optional(z.array(tagName)),
  documentation,
  required: z.optional(z.boolean()),
  flag: z.optional(z.boolean()),
  /** The listed values are only suggestions. */
  anyValue: z.optional(z.boolean()),
});

const value = z.looseObject({
  value: z.string(),
  attribute: attributeName,
  tags: z.optional(z.array(tagName)),
  documentation,
  finish: z.optional(z.enum(['close', 'self-close'])),
});

const word = z.looseObject({
  word: z.string().check(z.minLength(1, 'expected a word')),
  /** The default is `.` if `after` is given, and otherwise none. */
  pivot: z.optional(z.string()),
  after: z.optional(z.array(z.string())),
  snippet: z.optional(z.string()),
  documentation,
});

const vocabularyList = z.looseObject({
  formatVersion: z._default(z.literal(VOCABULARY_FORMAT_VERSION), VOCABULARY_FORMAT_VERSION),
  name: z.optional(z.string()),
  /** A built-in vocabulary that the list adds to. */
  extends: z.optional(z.enum(['html', 'android'])),
  /** The default is `html`: case is ignored and HTML's void tags and implied ends apply. */
  syntax: z.optional(z.enum(['html', 'xml'])),
  tags: z._default(z.array(tag), []),
  attributes: z._default(z.array(attribute), []),
  values: z._default(z.array(value), []),
  words: z._default(z.array(word), []),
});

/** A project's own vocabulary as it is stored: four flat tables. */
export type VocabularyList = z.infer<typeof vocabularyList>;

/** A vocabulary that cannot be used. The message names the file, the place and the cause. */
export class VocabularyError extends Error {
  override readonly name = 'VocabularyError';
}

export function emptyVocabularyList(): VocabularyList {
  return vocabularyList.parse({});
}

export function parseVocabularyList(text: string, fileName: string): VocabularyList {
  return validateVocabularyList(parseJson(text, fileName), fileName);
}

/** Reads JSON as people save it, with a BOM, comments or trailing commas. */
export function parseJson(text: string, fileName: string): unknown {
  const json = text.replace(/^\uFEFF/, '');
  let depth = 0;
  const enter = (): void => {
    if (++depth > MAX_DEPTH) throw new VocabularyError(`${fileName}: nested more than ${MAX_DEPTH} levels deep`);
  };
  const leave = (): void => void depth--;
  visit(json, { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave });
  const errors: ParseError[] = [];
  const data: unknown = parse(json, errors, { allowTrailingComma: true });
  if (errors.length > 0) {
    const lines = json.slice(0, errors[0].offset).split(/\r\n?|\n/);
    const cause = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    const place = `${fileName}:${lines.length}:${lines[lines.length - 1].length + 1}`;
    throw new VocabularyError(`${place}: not valid JSON: ${cause.toLowerCase()}`);
  }
  return data;
}

export function validateVocabularyList(data: unknown, fileName: string): VocabularyList {
  const version = (data as { formatVersion?: unknown } | null | undefined)?.formatVersion;
  if (typeof version === 'number' && version > VOCABULARY_FORMAT_VERSION) {
    throw new VocabularyError(
      `${fileName}: format version ${version} needs a newer Tagwright; this one reads version ${VOCABULARY_FORMAT_VERSION}`,
    );
  }
  const result = vocabularyList.safeParse(data, { error: english().localeError });
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0];
  const place = toDotPath(path) || 'not a vocabulary';
  throw new VocabularyError(`${fileName}: ${place}: ${message.replace(/^Invalid \w+: /, '')}`);
}

export function serializeVocabularyList(list: VocabularyList): string {
  return `${JSON.stringify(list, null, 2)}\n`;
}
