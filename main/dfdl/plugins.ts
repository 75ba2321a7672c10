/** What a JavaScript module adds to the engine: its default export. */
export interface Plugin {
  readonly layers?: readonly LayerDefinition[];
  readonly functions?: readonly FunctionDefinition[];
  readonly encodings?: readonly EncodingDefinition[];
}

/** Integers are numbers where that is exact and bigints otherwise; decimals and calendars are in XSD's lexical form. */
export type PluginValue = string | number | bigint | boolean | Uint8Array;

export interface FunctionDefinition {
  readonly namespace: string;
  readonly name: string;
  /** XSD built-in types, such as `int`. */
  readonly parameters: readonly string[];
  readonly result: string;
  /** What it throws is a processing error. */
  call(...args: PluginValue[]): PluginValue;
}

/** An encoding whose characters all have one width. */
export interface EncodingDefinition {
  readonly name: string;
  /** From 1 to 8. */
  readonly bitsPerCharacter: number;
  /** The character of each code, in order. U+FFFD marks an unused code. */
  readonly characters: string;
  /** The bit order that the encoding needs, if it needs one. */
  readonly bitOrder?: 'mostSignificantBitFirst' | 'leastSignificantBitFirst';
}

/** A transformation between the stored bytes and those that a sequence describes. What it throws is a processing error. */
export interface LayerDefinition {
  readonly namespace: string;
  readonly name: string;
  /** Consumes the layer's stored bytes and returns the bytes to parse. */
  decode(input: LayerInput, variables: LayerVariables): Uint8Array;
  /** Returns the stored form of the unparsed bytes. */
  encode(bytes: Uint8Array, variables: LayerVariables): Uint8Array;
}

export interface LayerInput {
  /** The next `count` bytes, or all that are left if they are fewer, without consuming them. */
  peek(count: number): Uint8Array;
  /** Consumes exactly `count` bytes, or throws. */
  read(count: number): Uint8Array;
}

/** The DFDL variables in the layer's namespace, by local name. */
export interface LayerVariables {
  get(name: string): PluginValue;
  set(name: string, value: PluginValue): void;
}
