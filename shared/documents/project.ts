export const PROJECT_EXTENSION = '.twproj';
export const PROJECT_VERSION = 1;

/** What New Project can start from. */
export const PROJECT_TEMPLATES = ['strings', 'delimited', 'fixed-width', 'binary', 'empty'] as const;
export type ProjectTemplate = (typeof PROJECT_TEMPLATES)[number];

/** How a DFDL schema is compiled and run. */
export interface EngineSettings {
  readonly root?: string;
  readonly variables?: Readonly<Record<string, string>>;
  readonly tunables?: Readonly<Record<string, string>>;
  readonly validation?: 'off' | 'limited' | 'on';
  readonly searchPath?: readonly string[];
}

/** What applies to the files that match a pattern. For each field, the first matching binding that sets it wins. */
export interface Binding extends EngineSettings {
  /** A glob, relative to the project's folder. One without a slash matches a file's name in any folder. */
  readonly pattern: string;
  /** `html`, `android`, `xml` or a file. */
  readonly vocabulary?: string;
  /** A DFDL schema that parses each string, or the document, in place of the bundled one for marked-up text. */
  readonly schema?: string;
  /** The source-language string file, where its name does not give it away. */
  readonly source?: string;
}

/**
 * A project in memory. Every path in it is absolute; they are relative only in the file.
 * Fields that this release does not know ride along on the object and on its bindings, so copy with `...`.
 */
export interface Project extends EngineSettings {
  /** The `.twproj` file. For a folder that was opened as a project, it does not exist until the project is saved. */
  readonly path: string;
  readonly documents: readonly string[];
  readonly schemas: readonly string[];
  readonly vocabularies: readonly string[];
  readonly bindings: readonly Binding[];
  /** Code, which runs only after the user trusts the project. */
  readonly plugins?: readonly string[];
  /** The file's content when it was last read or written, by which a save notices a change on disk. */
  readonly savedText?: string;
}
