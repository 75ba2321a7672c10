import type { EngineSettings } from '../documents/project';
import type { StringFormatId } from '../documents/strings';
import type { DfdlSources } from '../vocabulary/dfdl/sources';
import type { Library } from '../vocabulary/freemarker/libraries';
import type { EditedSchema } from '../vocabulary/xsd/authoring';
import type { SchemaFile } from '../vocabulary/xsd/schema-set';

/** A vocabulary as plain data. A file's text travels with it, so that the renderer can build it without a disk. */
export type VocabularySource = { readonly kind: 'html' | 'android' | 'xml' } | FileSource;

/** A JSON list, or an XSD with the schemas that it includes and imports. */
export interface FileSource extends Omit<SchemaFile, 'location'> {
  readonly kind: 'file';
  readonly path: string;
  readonly includes?: readonly SchemaFile[];
  /** The local name of the only element that may be the root. */
  readonly root?: string;
}

/** A schema that a document or one of its schemas names, and that is nowhere to be found. */
export interface MissingSchema {
  /** As written. */
  readonly location: string;
  /** The location as an absolute address, which is how a catalog knows it. */
  readonly address: string;
  /** The schema that names it, unless the document itself does. */
  readonly namedBy?: string;
}

/** For each file or folder that was looked at, a stamp that changes when it changes, appears or goes. */
export type FileStamps = Readonly<Record<string, string>>;

/** A DFDL schema that takes the place of the bundled one for marked-up text. */
export interface SchemaChoice extends EngineSettings {
  readonly file: string;
  readonly plugins?: readonly string[];
  /** Unsaved text by file, used in place of the disk. */
  readonly sources?: Readonly<Record<string, string>>;
  /** Changes when one of the schema's files changes on disk. */
  readonly revision?: string;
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
  /** With `dfdl`: how to compile it. */
  readonly compiles?: SchemaChoice;
  /** For an XSD that is not DFDL. */
  readonly xsd?: EditedSchema;
  /** For a FreeMarker template, whose vocabularies are those of the markup that it writes. */
  readonly template?: TemplateFiles;
  /** For an XML document with no schema yet: the namespaces that would bind one. */
  readonly namespaces?: readonly string[];
  readonly missing?: readonly MissingSchema[];
  /** What the rules were made from, apart from the file itself. */
  readonly inputs?: FileStamps;
}

export interface TemplateFiles {
  readonly libraries: readonly Library[];
  readonly dataModel?: unknown;
  /** Why the data model's file could not be used. */
  readonly dataModelFault?: string;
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
