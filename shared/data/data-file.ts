import type { Problem, RoundTrip } from '../checking/problems';
import type { TextChange } from '../markup/text';
import type { DataEncoding } from './data-text';
import type { InfosetMap, SchemaPlace } from './infoset-map';
import type { SchemaSettings } from './schema-settings';

/** Data whose infoset is more XML than this, in bytes, can be viewed but not edited. */
export const EDITING_LIMIT = 64 * 2 ** 20;

/** Parsing for the window stops after this many elements, which take about a gigabyte to hold. */
export const VIEWING_LIMIT = 6_000_000;

/** What every run for one open data file needs. */
export interface DataContext {
  readonly schema: SchemaSettings;
  /** Names the private folder that holds this file's BLOBs. */
  readonly blobStore: string;
  /** The other folders and files that a BLOB in the markup may name. */
  readonly readable: readonly string[];
}

/** What the engine found wrong with the schema or the data. */
export interface DataFault {
  readonly id: string;
  readonly message: string;
  readonly place?: SchemaPlace;
  /** Such as `/file/record[3]/name`. */
  readonly path?: string;
  readonly bit?: number;
  /** For a choice, why each branch failed, the one that got furthest first. */
  readonly causes: readonly DataFault[];
}

/** The cause that got furthest into the data, which most often is the mistake. */
export function furthestCause(fault: DataFault): DataFault {
  return fault.causes.length > 0 ? furthestCause(fault.causes[0]) : fault;
}

/** A data file as its schema reads it. */
export interface DataReading {
  /** `failed` and `cut-short` have the infoset so far. `too-large` is past the editing limit, and may have failed too. */
  readonly outcome: 'parsed' | 'failed' | 'bad-schema' | 'too-large' | 'cut-short';
  /** Empty past the editing limit. */
  readonly xml: string;
  /** The name under which long markup is also kept on disk. */
  readonly storedAs?: string;
  readonly map?: InfosetMap;
  /** Why the schema or the parse failed. */
  readonly failure?: DataFault;
  /** Where the data that the root did not take begins. */
  readonly leftOverBit?: number;
  /** The schema and all that it includes and imports. */
  readonly schemaFiles: readonly string[];
  readonly encoding: DataEncoding;
}

/** Markup on its way to the worker: whole, or as the changes to that of a reading. */
export type SentMarkup = string | { readonly storedAs: string; readonly changes: readonly TextChange[] };

/** A computed element whose text in the markup is not what the data would hold. */
export interface Recomputed extends TextChange {
  readonly name: string;
  /** Where its start tag begins. */
  readonly start: number;
  readonly oldValue: string;
  readonly value: string;
}

/** Whether a problem says that the data would differ from the markup, and not merely that it is invalid. */
export function isLoss({ id }: Problem): boolean {
  return id === 'value-changes' || id === 'element-lost' || id === 'element-gained';
}

/** What would come of saving some markup. It may be saved only if no problem is an error. */
export interface MarkupCheck {
  readonly problems: readonly Problem[];
  /** Absent if the markup cannot be unparsed. */
  readonly bytes?: Uint8Array;
  /** Absent too if those bytes cannot be parsed again. */
  readonly map?: InfosetMap;
  readonly recomputed: readonly Recomputed[];
  /** Files that BLOBs name, and that were not read because the user has not allowed it. */
  readonly deniedFiles?: readonly NamedFile[];
}

/** Which computed fields may be written into the markup. */
export interface Filling {
  readonly isWanted: boolean;
  /** An offset just inside the start tag of each that the user has changed. A wrong value there is a problem. */
  readonly typedInto: readonly number[];
}

/** Changes to the markup, in order. They are arrays for the same reason as an `InfosetMap` is. */
export interface Fillings {
  readonly from: Uint32Array;
  readonly to: Uint32Array;
  /** All that they insert, joined. Each one's part ends at its `textEnd`. */
  readonly text: string;
  readonly textEnd: Uint32Array;
}

export function changesOf({ from, to, text, textEnd }: Fillings): TextChange[] {
  return Array.from(from, (start, index) => ({
    from: start,
    to: to[index],
    insert: text.slice(textEnd[index - 1] ?? 0, textEnd[index]),
  }));
}

/** A check whose other offsets hold once its fillings are made. */
export interface FilledCheck extends Omit<MarkupCheck, 'recomputed'> {
  readonly fillings: Fillings;
  /** Those of the `Filling` whose value is wrong. */
  readonly typedInto: readonly number[];
}

export interface NamedFile {
  readonly path: string;
  /** Where its symbolic links lead. */
  readonly target: string;
}

/** At `offset` in the old data, `removed` gives way to `added`. */
export interface ByteChange {
  readonly offset: number;
  readonly removed: Uint8Array;
  readonly added: Uint8Array;
  /** What stands on each side of it in the new data. */
  readonly leading: Uint8Array;
  readonly trailing: Uint8Array;
}

/** What saving would do to a file even with no edit. */
export interface Rewrite {
  readonly verdict: RoundTrip;
  readonly problems: readonly Problem[];
  /** The first few, as are the changes. */
  readonly recomputed: readonly Recomputed[];
  readonly changes: readonly ByteChange[];
  readonly hasMoreChanges: boolean;
}
