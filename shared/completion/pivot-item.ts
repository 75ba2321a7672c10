import type { CaretContext } from '../markup/caret-context';
import type { MarkupDocument } from '../markup/document';
import type { Range } from '../markup/text';
import type { Vocabulary } from '../vocabulary/vocabulary';

export type ItemKind = 'tag' | 'attribute' | 'value' | 'end-tag' | 'finish-tag' | 'entity' | 'word' | 'other';

/** One entry of the menu. Accepting it replaces its range with its snippet. */
export interface PivotItem extends Range {
  readonly kind: ItemKind;
  /** The bare name or value, without brackets, slash or quotes. */
  readonly label: string;
  /** What the menu shows, where that is not the label. */
  readonly display?: string | undefined;
  /** The characters after which the item applies. */
  readonly pivot: string;
  /** What was typed after the pivot, which the label is matched against. */
  readonly typed: string;
  /** Each `^` is a stop for the caret, and `\^` and `\\` are literal. After a line break, a tab is one indent. */
  readonly snippet: string;
  /** The menu opens again after the item is accepted. */
  readonly reopen?: boolean | undefined;
  /** Typing one of these accepts the item and then inserts the character. */
  readonly commitCharacters?: readonly string[] | undefined;
  /** Listed after the other items that match as well as it does. */
  readonly last?: boolean | undefined;
  readonly detail?: string | undefined;
  /** Plain text. */
  readonly documentation?: string | undefined;
}

/** Why the menu is asked for. While the user is only typing, it stays shut where it would be in the way. */
export type Trigger = 'explicit' | 'typing' | 'reopen';

export interface CompletionOptions {
  /** The default is `explicit`, as for Ctrl+Space. */
  readonly trigger?: Trigger;
  /** No snippet may hold a line break. */
  readonly singleLine?: boolean;
  /** Accepting a tag adds its required attributes as tab stops. The default is true. */
  readonly requiredAttributes?: boolean;
  /** The text is a translation of this one, whose tags and placeholders are offered first. */
  readonly source?: string;
}

/** What a source of items is given. */
export interface CompletionRequest extends Required<Omit<CompletionOptions, 'source'>> {
  readonly document: MarkupDocument;
  readonly context: CaretContext;
  readonly vocabulary: Vocabulary;
}
