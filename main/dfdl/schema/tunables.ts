import { schemaError } from './errors';

/** A tunable's default, which also gives its type. A list gives all the allowed words, the default first. */
type Setting = boolean | number | string | readonly string[];

/** Daffodil's tunables. Those that only steer its internals are accepted so that its configurations load. */
const SETTINGS = {
  allowBigIntegerBits: true,
  allowExpressionResultCoercion: true,
  allowExternalPathExpressions: false,
  allowSignedIntegerLength1Bit: true,
  blobChunkSizeInBytes: 4096,
  defaultEmptyElementParsePolicy: ['treatAsEmpty', 'treatAsAbsent', 'treatAsMissing'],
  defaultInitialRegexMatchLimitInChars: 32,
  errorOnUnsupportedJavaVersion: true,
  escalateWarningsToErrors: false,
  generatedNamespacePrefixStem: 'tns',
  infosetWalkerMode: ['nonStreaming', 'streaming'],
  infosetWalkerSkipMax: 2048,
  infosetWalkerSkipMin: 32,
  initialElementOccurrencesHint: 10,
  initialRegexMatchLimitInCharacters: 64,
  inputFileMemoryMapLowThreshold: 33554432,
  invalidRestrictionPolicy: ['error', 'ignore', 'validate'],
  // Tagwright's own.
  keepFractionDigits: false,
  maxBinaryDecimalVirtualPoint: 200,
  maxByteArrayOutputStreamBufferSizeInBytes: 2097152000,
  maxDataDumpSizeInBytes: 256,
  maxFieldContentLengthInBytes: 1048576,
  maxHexBinaryLengthInBytes: 1073741823,
  maxLengthForVariableLengthDelimiterDisplay: 10,
  maxLookaheadFunctionBits: 512,
  maxOccursBounds: 2147483647,
  maxSkipLengthInBytes: 1024,
  maxValidYear: 9999,
  maximumRegexMatchLengthInCharacters: 1048576,
  maximumSimpleElementSizeInCharacters: 1048576,
  minBinaryDecimalVirtualPoint: -200,
  minValidYear: 0,
  outputStreamChunkSizeInBytes: 65536,
  parseUnparsePolicy: ['fromRoot', 'both', 'parseOnly', 'unparseOnly'],
  readerByteBufferSize: 8192,
  releaseUnneededInfoset: true,
  requireBitOrderProperty: false,
  requireEmptyElementParsePolicyProperty: false,
  requireEncodingErrorPolicyProperty: false,
  requireFloatingProperty: false,
  requireTextBidiProperty: false,
  requireTextStandardBaseProperty: false,
  saxUnparseEventBatchSize: 100,
  suppressSchemaDefinitionWarnings: 'emptyElementParsePolicyError',
  tempFilePath: '',
  unqualifiedPathStepPolicy: ['noNamespace', 'defaultNamespace', 'preferDefaultNamespace'],
  unparseSuspensionWaitOld: 100,
  unparseSuspensionWaitYoung: 5,
} as const satisfies Record<string, Setting>;

const MAY_BE_NEGATIVE = new Set(['minBinaryDecimalVirtualPoint', 'minValidYear', 'maxValidYear']);

/** Limits and switches that are set outside the schema. */
export class Tunables {
  private readonly values = new Map<string, string>();

  constructor(given: Readonly<Record<string, string>> = {}) {
    for (const [name, text] of Object.entries(given)) {
      const value = text.trim();
      const expected = expectation(name, value);
      if (expected)
        schemaError('invalid-tunable', `The tunable ${name} must be ${expected}, not "${value}".`, undefined);
      this.values.set(name, value);
    }
  }

  text(name: string): string {
    const setting = settingOf(name);
    return this.values.get(name) ?? String(typeof setting === 'object' ? setting[0] : setting);
  }

  number(name: string): number {
    return Number(this.text(name));
  }

  flag(name: string): boolean {
    return /^(true|1)$/.test(this.text(name));
  }
}

function settingOf(name: string): Setting {
  if (!Object.hasOwn(SETTINGS, name)) schemaError('unknown-tunable', `There is no tunable "${name}".`, undefined);
  return SETTINGS[name as keyof typeof SETTINGS];
}

/** What the value should have been, if it is not that. */
function expectation(name: string, value: string): string | undefined {
  const setting = settingOf(name);
  if (typeof setting === 'string') return undefined;
  if (typeof setting === 'object') return setting.includes(value) ? undefined : `one of ${setting.join(', ')}`;
  if (typeof setting === 'boolean') return /^(true|false|1|0)$/.test(value) ? undefined : 'true or false';
  if (MAY_BE_NEGATIVE.has(name)) return /^[+-]?\d+$/.test(value) ? undefined : 'a whole number';
  return /^\+?\d+$/.test(value) ? undefined : 'a whole number that is not negative';
}
