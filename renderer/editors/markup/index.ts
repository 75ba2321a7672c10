/** The public `tagwright/markup` entry point. */

export { type Completions, complete } from '../../../shared/completion/complete';
export type { CompletionOptions, ItemKind, PivotItem } from '../../../shared/completion/pivot-item';
export { expandSnippet } from '../../../shared/completion/snippet';
export { type CaretContext, caretContext } from '../../../shared/markup/caret-context';
export { MarkupDocument } from '../../../shared/markup/document';
export { builtInVocabularies, parseVocabulary } from '../../../shared/vocabulary/built-in';
export type { Vocabulary } from '../../../shared/vocabulary/vocabulary';
export { markup } from './extension';
export { contextAt, type MarkupOptions, setVocabulary } from './state';
