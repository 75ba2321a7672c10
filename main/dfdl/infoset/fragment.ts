export const WORD_BYTES = 4;

/** Text that comes again and again, encoded once and cut into words, which are quicker to copy and compare than bytes. */
export class Fragment {
  readonly words: Int32Array;
  /** In bytes. */
  readonly length: number;
  /** The bits of the last word that belong to the text. */
  readonly lastMask: number;

  constructor(readonly text: string) {
    const bytes = Buffer.from(text, 'utf8');
    const padded = Buffer.concat([bytes], Math.ceil(bytes.length / WORD_BYTES) * WORD_BYTES);
    this.length = bytes.length;
    this.words = Int32Array.from({ length: padded.length / WORD_BYTES }, (_, at) =>
      padded.readInt32LE(at * WORD_BYTES),
    );
    this.lastMask = (-1 >>> ((padded.length - bytes.length) * 8)) | 0;
  }
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
