import type { ReadonlySignal } from '@preact/signals';
import type { ComponentType } from 'preact';
import type { FileDiagnostic, RoundTrip } from '../../shared/checking/problems';
import type { FileKind, OpenedFile, SaveOptions } from '../../shared/documents/files';
import type { OpenRequest } from '../../shared/ipc/window';
import type { TextSurface } from '../editors/text/surface';

/** A row of the Error List. A line of 0 means that it has no place in the file. */
export interface ListedProblem extends FileDiagnostic {
  /** Selects the problem's text. Without it, the file is opened at the line or key. */
  readonly reveal?: () => void;
}

export interface Place {
  readonly line?: number;
  readonly column?: number;
  readonly key?: string;
}

/** A tab in the document area. The shell, the commands and the panes know a document only through this. */
export interface OpenDocument {
  /** A codicon's name. */
  readonly icon: string;
  /** How it was asked for, by which it is opened again in the next run. */
  readonly request: OpenRequest;
  readonly file: ReadonlySignal<OpenedFile>;
  readonly dirty: ReadonlySignal<boolean>;
  readonly problems: ReadonlySignal<readonly ListedProblem[]>;
  readonly roundTrip: ReadonlySignal<RoundTrip | undefined>;
  /** Background work, for the status strip. Empty when there is none. */
  readonly activity: ReadonlySignal<string>;
  /** The text that the panes and the editing commands follow. */
  readonly surface: ReadonlySignal<TextSurface | undefined>;
  readonly canUndo: ReadonlySignal<boolean>;
  readonly canRedo: ReadonlySignal<boolean>;
  readonly View: ComponentType;
  /** Rejects if the file was not written, and then keeps the edits. */
  save(options: SaveOptions): Promise<void>;
  undo(): void;
  redo(): void;
  find(action: 'find' | 'replace' | 'next' | 'previous'): void;
  reveal(place: Place): void;
  focus(): void;
  dispose(): void;
}

export interface DocumentKind {
  /** What `OpenRequest.kind` names. */
  readonly id: string;
  accepts(request: OpenRequest, fileKind: FileKind): boolean;
  open(request: OpenRequest): Promise<OpenDocument>;
}
