/** `mixed` files keep each unedited line's own end. */
export type LineEnds = 'lf' | 'crlf' | 'cr' | 'mixed';

/** A file as it was last read or written. A save splices into these bytes, and compares them with the disk first. */
export interface FileSnapshot {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** In lower case, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding: string;
}

/** What text documents and string files have in common. */
export interface OpenedFile {
  readonly snapshot: FileSnapshot;
  readonly bom: boolean;
  readonly lineEnds: LineEnds;
  /** Set where the file does not say what its encoding is and is not UTF-8: why, and what was assumed. */
  readonly encodingDoubt?: string;
}

export interface TextDocument extends OpenedFile {
  /** Without a byte-order mark, and with `\n` for every line end, as the editor holds it. */
  readonly text: string;
}

export interface OpenOptions {
  /** Reopen With Encoding. The default is what the file marks or declares. */
  readonly encoding?: string;
}

export interface SaveOptions {
  /** Save As. Whatever is at that path is replaced. */
  readonly path?: string;
  /** Write even though the file has changed on disk since the snapshot. */
  readonly overwrite?: boolean;
}

/** Which editor opens a file. */
export type FileKind = 'project' | 'strings' | 'document';

export type FileErrorId =
  | 'unreadable-file'
  | 'unwritable-file'
  | 'malformed-file'
  | 'not-a-string-file'
  | 'changed-on-disk'
  | 'wrong-encoding'
  | 'unencodable-character'
  | 'newer-version'
  | 'limit-exceeded'
  | 'no-such-key'
  | 'invalid-edit';

/** A failure to open or save, as plain data. The file on disk is as it was. */
export interface FileFault {
  readonly id: FileErrorId;
  readonly file: string;
  /** What is wrong, without the file and the place. */
  readonly reason: string;
  readonly line?: number;
  readonly column?: number;
}

/** The choices of Reopen With Encoding. Any name that iconv-lite knows is accepted too. */
export const COMMON_ENCODINGS: readonly { readonly name: string; readonly label: string }[] = [
  { name: 'utf-8', label: 'UTF-8' },
  { name: 'utf-16le', label: 'UTF-16 little-endian' },
  { name: 'utf-16be', label: 'UTF-16 big-endian' },
  { name: 'windows-1252', label: 'Western (Windows-1252)' },
  { name: 'iso-8859-1', label: 'Western (ISO 8859-1)' },
  { name: 'iso-8859-15', label: 'Western (ISO 8859-15)' },
  { name: 'windows-1250', label: 'Central European (Windows-1250)' },
  { name: 'windows-1251', label: 'Cyrillic (Windows-1251)' },
  { name: 'windows-1253', label: 'Greek (Windows-1253)' },
  { name: 'windows-1254', label: 'Turkish (Windows-1254)' },
  { name: 'windows-1255', label: 'Hebrew (Windows-1255)' },
  { name: 'windows-1256', label: 'Arabic (Windows-1256)' },
  { name: 'windows-1257', label: 'Baltic (Windows-1257)' },
  { name: 'windows-1258', label: 'Vietnamese (Windows-1258)' },
  { name: 'windows-874', label: 'Thai (Windows-874)' },
  { name: 'shift_jis', label: 'Japanese (Shift JIS)' },
  { name: 'euc-jp', label: 'Japanese (EUC-JP)' },
  { name: 'gbk', label: 'Simplified Chinese (GBK)' },
  { name: 'big5', label: 'Traditional Chinese (Big5)' },
  { name: 'euc-kr', label: 'Korean (EUC-KR)' },
];
