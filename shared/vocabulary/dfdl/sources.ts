/** What the editor needs to know of the files around a DFDL schema or a TDML file. It is plain data. */
export interface DfdlSources {
  /** The file being edited. Its text always comes from the editor. */
  readonly file: string;
  /** The text of every schema that it includes, imports or tests, directly or not, by file. */
  readonly texts: Readonly<Record<string, string>>;
  /** Which file each `schemaLocation` and `model` means. */
  readonly links: readonly { readonly from: string; readonly location: string; readonly file: string }[];
  /** The schema files to offer for a `schemaLocation` or a `model`. */
  readonly locations?: readonly string[];
  /** The names of the encodings to offer. */
  readonly encodings: readonly string[];
}
