import type { Diagnostic, SchemaLocation } from './diagnostics';
import type { Plugin } from './plugins';

export interface CompileOptions {
  /** `name` or `{namespace}name`. The default is the schema's first global element. */
  readonly root?: string;
  /** Folders in which to look for included and imported schemas. */
  readonly searchPath?: readonly string[];
  readonly tunables?: Readonly<Record<string, string>>;
  readonly plugins?: readonly Plugin[];
  /** Schema text by file name, used in place of the disk: unsaved, embedded or bundled schemas. */
  readonly sources?: Readonly<Record<string, string>>;
}

export interface RunOptions {
  /** External variables, by `name`, `prefix:name` or `{namespace}name`. */
  readonly variables?: Readonly<Record<string, string>>;
  /** Check facets and occurrence counts. */
  readonly validate?: boolean;
  /** Where parsing writes BLOBs. The default is the system's temporary folder. */
  readonly blobFolder?: string;
  /** Asked before unparsing reads the file that a BLOB names. Without it, any file may be read. */
  readonly mayReadBlob?: (file: string) => boolean;
  /** Receives the lines of `dfdlx:trace`. */
  readonly onTrace?: (line: string) => void;
}

/** Bytes in memory, a file, or an open file descriptor such as standard input. The last two are read as needed. */
export type DataSource = Uint8Array | { readonly file: string } | { readonly fd: number };

/** Takes output piece by piece. A piece is valid only during the call. */
export type ByteSink = (bytes: Uint8Array) => void;

export type InfosetFormat = 'xml' | 'json';

export interface ParseOptions extends RunOptions {
  /** Write the infoset out while parsing and release it, so that memory stays flat. The result then has no infoset. */
  readonly output?: { readonly format: InfosetFormat | 'null'; readonly write: ByteSink };
  /** The data's length, where it does not end on a byte. */
  readonly bitLength?: number;
}

export interface UnparseOptions extends RunOptions {
  /** Takes the data as it is produced. The result's `bytes` is then empty. */
  readonly write?: ByteSink;
}

export interface InfosetNode {
  readonly name: string;
  readonly namespace: string;
  /** A simple element's XSD built-in type, such as `int`. */
  readonly type: string | undefined;
  /** A simple element's value in XSD's lexical form. */
  readonly text: string | undefined;
  readonly nil: boolean;
  /** In schema order, without hidden elements. */
  readonly children: readonly InfosetNode[];
  /** The element's bits in the data, delimiters included. */
  readonly startBit: number;
  readonly endBit: number;
  readonly location: SchemaLocation;
}

export type InfosetEvent =
  /** A start whose namespace is absent matches by name alone. */
  | { readonly kind: 'start'; readonly name: string; readonly namespace?: string; readonly nil?: boolean }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'end' };

/** The shape of a JSON infoset: simple values are strings, nil is null, and an array element is an array. */
export interface InfosetObject {
  [name: string]: InfosetObjectValue | InfosetObjectValue[];
}
export type InfosetObjectValue = string | null | InfosetObject;

export interface Infoset {
  readonly root: InfosetNode;
  toXml(): string;
  toJson(): string;
  toObject(): InfosetObject;
  events(): Iterable<InfosetEvent>;
}

export type InfosetSource =
  | Infoset
  | { readonly xml: string | DataSource }
  | { readonly json: string | DataSource }
  | { readonly object: InfosetObject }
  | { readonly events: Iterable<InfosetEvent> };

export interface ParseResult {
  /** No error of any kind, validation errors included. */
  readonly ok: boolean;
  /** Whether the data was parsed to its end, valid or not. */
  readonly complete: boolean;
  /** Where parsing failed, the infoset as far as it got. */
  readonly infoset: Infoset | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly endBit: number;
}

export interface UnparseResult {
  readonly ok: boolean;
  /** Whether all the data was written, valid or not. */
  readonly complete: boolean;
  readonly bytes: Uint8Array;
  readonly bitLength: number;
  readonly diagnostics: readonly Diagnostic[];
}

/** A compiled schema. It is immutable, so one serves any number of runs. */
export interface Processor {
  readonly warnings: readonly Diagnostic[];
  /** Parses all of the data; what is left over is an error. */
  parse(data: DataSource, options?: ParseOptions): ParseResult;
  /** Parses the root again and again until the data ends or a message fails. */
  parseMessages(data: DataSource, options?: ParseOptions): Iterable<ParseResult>;
  /** As `parseMessages`, for an asynchronous stream. Each message is held in memory whole. */
  parseStream(stream: AsyncIterable<Uint8Array>, options?: RunOptions): AsyncIterable<ParseResult>;
  unparse(infoset: InfosetSource, options?: UnparseOptions): UnparseResult;
  /** Validates an XML infoset against the schema as a full XSD. */
  validateXsd(xml: string): Promise<readonly Diagnostic[]>;
  /** The processor in a form that `loadProcessor` reads, with no need of the schema files. */
  save(): Uint8Array;
}
