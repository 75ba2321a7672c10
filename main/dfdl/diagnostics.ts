export type DiagnosticKind =
  | 'Schema Definition Error'
  | 'Schema Definition Warning'
  | 'Parse Error'
  | 'Unparse Error'
  | 'Validation Error'
  /** The schema is legal DFDL but needs something that this engine lacks. */
  | 'Unsupported Feature';

/** Where a start tag stands in a schema file. Lines and columns count from 1. */
export interface SchemaLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Diagnostic {
  readonly kind: DiagnosticKind;
  /** Stable across releases, unlike the message. */
  readonly id: string;
  readonly message: string;
  readonly location?: SchemaLocation;
  /** The element being processed, such as `/file/record[3]/name`. */
  readonly path?: string;
  /** Bits from the start of the data. */
  readonly bitPosition?: number;
  /** Where unparsing had got to in an XML infoset. Lines and columns count from 1. */
  readonly infosetPosition?: { readonly line: number; readonly column: number };
  /** The DFDL property that is missing or wrong. */
  readonly property?: string;
  /** For a choice: why each branch failed, the one that got furthest first. */
  readonly causes?: readonly Diagnostic[];
}

/** Thrown when a schema cannot be compiled. Faults in data are returned, not thrown. */
export class DfdlError extends Error {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n'));
    this.name = 'DfdlError';
  }
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.kind !== 'Schema Definition Warning';
}

export function formatDiagnostic(diagnostic: Diagnostic, indent = ''): string {
  const { kind, id, message, location, path, bitPosition, infosetPosition, causes = [] } = diagnostic;
  const lines = [`${indent}${kind}: ${message} [${id}]`];
  if (location) lines.push(`${indent}  schema: ${location.file}:${location.line}:${location.column}`);
  if (path) lines.push(`${indent}  element: ${path}`);
  if (bitPosition !== undefined) lines.push(`${indent}  data: ${describePosition(bitPosition)}`);
  if (infosetPosition) lines.push(`${indent}  infoset: line ${infosetPosition.line}, column ${infosetPosition.column}`);
  return [...lines, ...causes.map((cause) => formatDiagnostic(cause, `${indent}    `))].join('\n');
}

function describePosition(bitPosition: number): string {
  const byte = `byte ${Math.floor(bitPosition / 8)}`;
  return bitPosition % 8 === 0 ? byte : `${byte}, bit ${bitPosition % 8}`;
}
