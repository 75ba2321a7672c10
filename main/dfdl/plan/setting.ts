import type { SchemaLocation } from '../diagnostics';
import type { Run } from '../run/run';
import { schemaError } from '../schema/errors';
import { SettingError } from '../values/types';

/** Where a setting is written, for the error if it turns out wrong. */
export interface Origin {
  readonly location: SchemaLocation;
  readonly property?: string;
}

/** Runs something that interprets the schema, and reports its complaint as a Schema Definition Error. */
export function interpret<T>({ location, property }: Origin, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SettingError)) throw error;
    const message = property ? `Property ${property}: ${error.message}` : error.message;
    return schemaError('invalid-property', message, location, property);
  }
}

/** Something that the schema decides: at compile time where it can, and otherwise from the data. */
export class Setting<T> {
  /** The run's `variablesVersion` when `latest` was computed, for a setting that depends on variables alone. */
  private version = -1;
  private latest: T | undefined = undefined;

  private constructor(
    /** The value, if it is known at compile time. */
    readonly constant: T | undefined,
    private readonly compute: ((run: Run) => T) | undefined,
    /** Whether it depends on the infoset, and so on the element from which it is asked for. */
    readonly readsData: boolean,
  ) {}

  static of<T>(value: T): Setting<T> {
    return new Setting(value, undefined, false);
  }

  static computed<T>(compute: (run: Run) => T): Setting<T> {
    return new Setting<T>(undefined, compute, true);
  }

  /** A setting that depends on variables alone, and so is computed again only after one has changed. */
  static fromVariables<T>(compute: (run: Run) => T): Setting<T> {
    return new Setting<T>(undefined, compute, false);
  }

  /** A setting built from others. It is built again only when one of them changes. */
  static combine<Inputs extends unknown[], T>(
    origin: Origin,
    settings: { [Index in keyof Inputs]: Setting<Inputs[Index]> },
    build: (...inputs: Inputs) => T,
  ): Setting<T> {
    const inputs = settings.map(({ constant }) => constant) as Inputs;
    const rebuild = (): T => interpret(origin, () => build(...inputs));
    if (settings.every(({ isConstant }) => isConstant)) return Setting.of(rebuild());
    let isStale = true;
    let built: T;
    const compute = (run: Run): T => {
      for (let index = 0; index < settings.length; index++) {
        const input = settings[index].get(run);
        if (input !== inputs[index]) isStale = true;
        inputs[index] = input;
      }
      if (isStale) built = rebuild();
      isStale = false;
      return built;
    };
    return settings.some(({ readsData }) => readsData) ? Setting.computed(compute) : Setting.fromVariables(compute);
  }

  get isConstant(): boolean {
    return this.compute === undefined;
  }

  get(run: Run): T {
    if (this.compute === undefined) return this.constant as T;
    return this.version === run.variablesVersion ? (this.latest as T) : this.refresh(run, this.compute);
  }

  private refresh(run: Run, compute: (run: Run) => T): T {
    if (this.readsData) return compute(run);
    this.latest = compute(run);
    this.version = run.variablesVersion;
    return this.latest;
  }
}
