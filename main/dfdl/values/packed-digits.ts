import { isAllZeros } from './numerals';
import { Invalid, SettingError } from './types';

export interface PackingSettings {
  readonly rep: 'packed' | 'bcd' | 'ibm4690Packed';
  /** dfdl:binaryPackedSignCodes, which only 'packed' reads. */
  readonly signCodes: string;
  readonly checkPolicy: 'strict' | 'lax';
}

export interface SignedDigits {
  readonly negative: boolean;
  readonly digits: string;
}

/** One way to keep decimal digits in nibbles. */
export interface Packing {
  unpack(bytes: Uint8Array): SignedDigits | Invalid;
  /** Pads on the left to whole bytes, and to at least `minimumBytes`. */
  pack(number: SignedDigits, minimumBytes: number): Uint8Array | Invalid;
}

const NIBBLES = '0123456789ABCDEF';
const IBM_4690_PAD = 0xf;
const IBM_4690_MINUS = 0xd;

function nibbleAt(bytes: Uint8Array, index: number): number {
  return index & 1 ? bytes[index >> 1] & 0xf : bytes[index >> 1] >> 4;
}

function readDigits(bytes: Uint8Array, start: number, end: number, negative: boolean): SignedDigits | Invalid {
  if (start >= end) return new Invalid('the packed number has no digits');
  let digits = '';
  for (let index = start; index < end; index++) {
    const nibble = nibbleAt(bytes, index);
    if (nibble > 9) return new Invalid(`nibble ${index + 1} of the packed number is ${NIBBLES[nibble]}, not a digit`);
    digits += NIBBLES[nibble];
  }
  return { negative, digits };
}

function toBytes(nibbles: string, minimumBytes: number, pad: string): Uint8Array {
  const bytes = new Uint8Array(Math.max(minimumBytes, Math.ceil(nibbles.length / 2)));
  const padded = nibbles.padStart(2 * bytes.length, pad);
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = (NIBBLES.indexOf(padded[2 * index]) << 4) | NIBBLES.indexOf(padded[2 * index + 1]);
  }
  return bytes;
}

const BCD: Packing = {
  unpack: (bytes) => readDigits(bytes, 0, 2 * bytes.length, false),
  pack: ({ negative, digits }, minimumBytes) =>
    negative ? new Invalid("a negative number cannot be written as 'bcd'") : toBytes(digits, minimumBytes, '0'),
};

const IBM_4690: Packing = {
  unpack(bytes) {
    const end = 2 * bytes.length;
    let start = 0;
    while (start < end && nibbleAt(bytes, start) === IBM_4690_PAD) start++;
    const negative = start < end && nibbleAt(bytes, start) === IBM_4690_MINUS;
    return readDigits(bytes, negative ? start + 1 : start, end, negative);
  },
  pack: ({ negative, digits }, minimumBytes) => toBytes(negative ? `D${digits}` : digits, minimumBytes, 'F'),
};

function ibm390Packing({ signCodes, checkPolicy }: PackingSettings, signed: boolean): Packing {
  const codes = /^\s*([ACEF])\s+([BD])\s+(F)\s+([ACEF0])\s*$/.exec(signCodes);
  if (!codes) {
    throw new SettingError(
      `dfdl:binaryPackedSignCodes "${signCodes}" must list the signs for positive (A, C, E or F), negative (B or D), ` +
        'unsigned (F) and zero (A, C, E, F or 0)',
    );
  }
  const [, plus, minus, unsigned, zero] = codes;
  const lax = checkPolicy === 'lax';
  const positives = lax ? 'ACEF' : plus + unsigned;
  const negatives = lax ? 'BD' : minus;
  const zeroSign = lax ? '0' : zero;
  return {
    unpack(bytes) {
      const last = 2 * bytes.length - 1;
      const sign = NIBBLES[nibbleAt(bytes, last)];
      const number = readDigits(bytes, 0, last, negatives.includes(sign));
      if (number instanceof Invalid || number.negative || positives.includes(sign)) return number;
      if (sign === zeroSign && isAllZeros(number.digits)) return number;
      return new Invalid(`the sign nibble ${sign} is not allowed by dfdl:binaryPackedSignCodes "${signCodes}"`);
    },
    pack({ negative, digits }, minimumBytes) {
      const sign = !signed ? unsigned : negative ? minus : isAllZeros(digits) ? zero : plus;
      return toBytes(digits + sign, minimumBytes, '0');
    },
  };
}

export function packingFor(settings: PackingSettings, signed: boolean): Packing {
  if (settings.rep === 'packed') return ibm390Packing(settings, signed);
  return settings.rep === 'bcd' ? BCD : IBM_4690;
}
