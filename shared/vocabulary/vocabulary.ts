import type { CompletionRequest, PivotItem } from '../completion/pivot-item';
import type { MarkupDocument } from '../markup/document';
import type { ContentPosition, MarkupElement } from '../markup/element';
import type { Syntax } from '../markup/syntax';
import type { Range } from '../markup/text';

interface Described {
  /** A few words beside the name in the menu. */
  readonly detail?: string | undefined;
  /** Plain text. */
  readonly documentation?: string | undefined;
}

export interface TagInfo extends Described {
  /** As it is to be written at this place, with its prefix. */
  readonly name: string;
  /** `elements` is laid out on lines of its own, `text` (mixed content too) inline, and `empty` is self-closed. */
  readonly content: 'elements' | 'text' | 'empty';
  /** The menu goes on to the attributes after the name. */
  readonly takesAttributes: boolean;
  /** Written along with the name. One without a value becomes a tab stop. */
  readonly requiredAttributes?: readonly { readonly name: string; readonly value?: string | undefined }[];
  /** The parent cannot end here, and this tag is a step towards a place where it can. */
  readonly required?: boolean;
}

export interface AttributeInfo extends Described {
  readonly name: string;
  readonly required?: boolean | undefined;
  /** Written without a value, like HTML's `disabled`. */
  readonly flag?: boolean | undefined;
  readonly defaultValue?: string | undefined;
}

export interface ValueInfo extends Described {
  /** Without quotes or escaping. */
  readonly value: string;
  /** Accepting the value also finishes the tag. */
  readonly finish?: 'close' | 'self-close' | undefined;
}

export interface ValueSet {
  readonly values: readonly ValueInfo[];
  /** Any other value deserves a warning. Otherwise the values are only suggestions. */
  readonly closed: boolean;
  /** Values that deserve no warning although they are not listed. */
  readonly alsoValid?: RegExp | undefined;
  /** Several values may be given, with spaces between them. */
  readonly list?: boolean;
  /** Values are inserted without quotes where they can be. */
  readonly unquoted?: boolean;
}

export interface EntityInfo {
  /** Without `&` and `;`. */
  readonly name: string;
  readonly text: string;
}

/** Text that is not markup: `Name` after `Player` and the pivot `.`. */
export interface WordInfo extends Described {
  readonly word: string;
  /** With `''` the word is offered wherever a word is being typed. */
  readonly pivot: string;
  /** What may stand before the pivot; anything, if the list is empty. */
  readonly after: readonly string[];
  /** Inserted in place of the word, with `^` for the caret. */
  readonly snippet?: string | undefined;
}

export interface Hover extends Range, Described {
  readonly title: string;
}

/** A range in the edited file, or in one of those that its vocabulary was made from. */
export interface DefinitionTarget extends Range {
  readonly file: string;
}

/** A piece of an embedded language, for colouring. */
export interface Highlight extends Range {
  readonly style: 'keyword' | 'function' | 'variable' | 'string' | 'number' | 'comment';
}

/** What may be written where. Completion, hover, the property grid and the checks all ask a vocabulary. */
export interface Vocabulary {
  readonly name: string;
  readonly syntax: Syntax;
  readonly entities: readonly EntityInfo[];
  readonly words: readonly WordInfo[];
  /** The tags to offer at a place, best first. */
  children(position: ContentPosition): readonly TagInfo[];
  /** What an element is, or nothing if the vocabulary does not know it. */
  tag(element: MarkupElement): TagInfo | undefined;
  /** The attributes to offer on an element, best first, including those it already has. */
  attributes(element: MarkupElement): readonly AttributeInfo[];
  /** The values of an attribute, or of the element's text if no attribute is named. */
  values(element: MarkupElement, attribute?: string): ValueSet | undefined;
  /** Whether an element that `tag` does not know, or an attribute that `attributes` does not list, is fine anyway. */
  tolerates(element: MarkupElement, attribute?: string): boolean;
  /** Where the name at an offset is defined. */
  definitionAt?(document: MarkupDocument, offset: number): DefinitionTarget | undefined;
  /** For a language inside the markup, such as expressions. Where it gives items, they replace the usual ones. */
  completeEmbedded?(request: CompletionRequest): readonly PivotItem[] | undefined;
  /** Where it gives a hover, that replaces the usual one. */
  hoverEmbedded?(document: MarkupDocument, offset: number): Hover | undefined;
  /** The embedded language's pieces that touch a range, in order. */
  highlightEmbedded?(document: MarkupDocument, range: Range): readonly Highlight[];
}
