import type { TextChange } from '../markup/text';

export type Severity = 'error' | 'warning';

export interface QuickFix {
  readonly title: string;
  readonly changes: readonly TextChange[];
  /** Where in the changed text something is left to fill in. The caret goes there and the menu opens. */
  readonly caret?: number;
  /** The id of a command of the window, for a fix that is no change of the text. */
  readonly command?: string;
}

/** Offsets count UTF-16 units of the checked text. */
export interface Problem {
  readonly from: number;
  readonly to: number;
  readonly severity: Severity;
  /** Stable across releases, unlike the message. */
  readonly id: string;
  readonly message: string;
  readonly fixes?: readonly QuickFix[];
  /** Where the cause is, if that is in another file, such as an included schema. */
  readonly origin?: Pick<FileDiagnostic, 'file' | 'line' | 'column' | 'message'>;
}

/** What came of parsing and unparsing. `equivalent` is other text with the same infoset; `failed` did not parse. */
export type RoundTrip = 'identical' | 'equivalent' | 'different' | 'failed';

/** An element of the engine's infoset, with the text that it was parsed from. */
export interface StructureNode {
  readonly name: string;
  /** A simple element's value, or a short summary such as a tag's name. */
  readonly value?: string;
  readonly from: number;
  readonly to: number;
  readonly children: readonly StructureNode[];
}

export interface CheckResult {
  /** In the order of the text. */
  readonly problems: readonly Problem[];
  readonly roundTrip: RoundTrip;
  /** Present where it was asked for. */
  readonly structure?: StructureNode;
}

/** A problem placed in a file: a row of the Error List, and of `check --json`. */
export interface FileDiagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly key?: string;
  readonly severity: Severity;
  readonly id: string;
  readonly message: string;
}
