import type { SchemaChoice } from '../checking/rules';

/**
 * How to load and run a DFDL schema, as plain data: its file, root, variables, tunables, validation and search path.
 * `plugins` are run without asking, so name only those that the user trusts.
 */
export interface SchemaSettings extends SchemaChoice {
  /** Unsaved schema texts by path, used in place of the disk. */
  readonly sources?: Readonly<Record<string, string>>;
}
