import type { EngineSettings } from '../documents/project';
import type { StringFormatId } from '../documents/strings';
import type { DfdlSources } from '../vocabulary/dfdl/sources';
import type { Library } from '../vocabulary/freemarker/libraries';
import type { SchemaFile } from '../vocabulary/xsd/schema-set';

/** A vocabulary as plain data. A file's text travels with it, so that the renderer can build it without a disk. */
export type VocabularySource =
  | { readonly kind: 'html' | 'android' | 'xml' }
  /** A JSON list, or an XSD with the schemas that it includes and imports. */
  | { readonly kind: 'file'; readonly path: string; readonly text: string; readonly includes?: readonly SchemaFile[] };

/** A DFDL schema that takes the place of the bundled one for marked-up text. */
export interface SchemaChoice extends EngineSettings {
  readonly file: string;
  readonly plugins?: readonly string[];
}

/** Everything that decides how a file's text is completed and checked. */
export interface FileRules {
  /** HTML ignores case and knows void tags and implied end tags; XML does not. */
  readonly syntax: 'html' | 'xml';
  /** Each adds to the one before. With none, a named schema alone judges the text. */
  readonly vocabularies: readonly VocabularySource[];
  readonly schema?: SchemaChoice;
  /** Absent for a document. */
  readonly stringFormat?: StringFormatId;
  /** For a DFDL schema or a TDML file, whose vocabulary is DFDL's own. */
  readonly dfdl?: DfdlSources;
  /** For a FreeMarker template, whose vocabularies are those of the markup that it writes. */
  readonly template?: { readonly libraries: readonly Library[]; readonly dataModel?: unknown };
}

export interface CheckOptions {
  /** Return the infoset as a tree, for the Structure pane. */
  readonly structure?: boolean;
}

/** One value of a string file. A `StringEntry` is one. */
export interface StringToCheck {
  readonly value: string;
  readonly source?: string;
  readonly plural?: boolean;
}
