import type { Processor, RunOptions } from './api';
import type { Diagnostic } from './diagnostics';
import { describeInfosetDifference } from './tdml/compare-infoset';

export interface RoundTrip {
  /** `equivalent` is other bytes that give the same infoset. `failed` means that parsing or unparsing did. */
  readonly verdict: 'identical' | 'equivalent' | 'different' | 'failed';
  /** Where the bytes first differ, and for `different` where the infosets do. */
  readonly differences: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** How many bytes a message shows from the first difference on. */
const SHOWN_BYTES = 12;

/** Parses the data, unparses its infoset and compares. */
export function roundTrip(processor: Processor, data: Uint8Array, options: RunOptions = {}): RoundTrip {
  const parsed = processor.parse(data, options);
  if (!parsed.complete || !parsed.infoset)
    return { verdict: 'failed', differences: [], diagnostics: parsed.diagnostics };
  const unparsed = processor.unparse(parsed.infoset, options);
  const diagnostics = [...parsed.diagnostics, ...unparsed.diagnostics];
  if (!unparsed.complete) return { verdict: 'failed', differences: [], diagnostics };

  const inBytes = describeByteDifference(data, unparsed.bytes);
  if (inBytes === undefined) return { verdict: 'identical', differences: [], diagnostics };
  const reparsed = processor.parse(unparsed.bytes, { ...options, bitLength: unparsed.bitLength });
  if (!reparsed.complete || !reparsed.infoset) {
    const differences = [inBytes, 'the unparsed data does not parse'];
    return { verdict: 'different', differences, diagnostics: [...diagnostics, ...reparsed.diagnostics] };
  }
  const inInfoset = describeInfosetDifference(parsed.infoset.root, reparsed.infoset.root);
  if (inInfoset === undefined) return { verdict: 'equivalent', differences: [inBytes], diagnostics };
  return { verdict: 'different', differences: [inBytes, inInfoset], diagnostics };
}

export function describeByteDifference(expected: Uint8Array, actual: Uint8Array): string | undefined {
  if (Buffer.compare(expected, actual) === 0) return undefined;
  let offset = 0;
  while (expected[offset] === actual[offset]) offset++;
  return `at byte ${offset}, expected ${showBytes(expected, offset)} but found ${showBytes(actual, offset)}`;
}

function showBytes(bytes: Uint8Array, offset: number): string {
  const shown = Buffer.from(bytes.subarray(offset, offset + SHOWN_BYTES));
  if (shown.length === 0) return 'the end of the data';
  const hex = shown.toString('hex').replace(/..(?=.)/g, '$& ');
  return `${hex} "${shown.toString('latin1').replace(/[^ -~]/g, '.')}"`;
}
