import { DfdlError } from '../diagnostics';
import type { Variable, VariableTable } from '../plan/variables';
import { schemaError } from '../schema/errors';
import { parseLexical } from '../values/lexical';
import { Invalid, type Value } from '../values/types';
import type { Run } from './run';

/** One instance of a variable. */
export class VariableCell {
  wasSet = false;
  wasRead = false;
  /** Gives the value when it is first needed. */
  compute: ((run: Run) => Value) | undefined = undefined;
  /** What the variable starts with in this run, for a new instance that has no default of its own. */
  initial: Value | undefined;

  constructor(public value: Value | undefined) {
    this.initial = value;
  }

  force(run: Run): Value | undefined {
    if (this.value === undefined && this.compute) this.value = this.compute(run);
    return this.value;
  }

  /** A fresh instance of the same variable. */
  renew(): VariableCell {
    return new VariableCell(this.initial);
  }
}

function cellWithDefault({ defaultValue, name, node }: Variable): VariableCell {
  const cell = new VariableCell(defaultValue?.constant);
  if (!defaultValue || defaultValue.isConstant) return cell;
  cell.compute = (run) => {
    cell.compute = () =>
      schemaError('circular-variable', `The default of variable ${name} depends on itself.`, node.location);
    cell.initial = defaultValue.get(run);
    return cell.initial;
  };
  return cell;
}

function refuseBinding(message: string): never {
  throw new DfdlError([{ kind: 'Schema Definition Error', id: 'external-variable', message }]);
}

export function initialVariables(table: VariableTable, bindings: Readonly<Record<string, string>>): VariableCell[] {
  const cells = table.all.map(cellWithDefault);
  for (const [name, text] of Object.entries(bindings)) {
    const candidates = table.matching(name);
    if (candidates.length === 0) refuseBinding(`The schema has no variable ${name}.`);
    if (candidates.length > 1) refuseBinding(`Several variables are named ${name}. Write {namespace}${name}.`);
    const [{ isExternal, type, index }] = candidates;
    if (!isExternal) refuseBinding(`Variable ${name} is not external, so it cannot be set from outside.`);
    const value = parseLexical(type, text);
    if (value instanceof Invalid) refuseBinding(`Variable ${name}: ${value.reason}`);
    cells[index] = new VariableCell(value);
  }
  return cells;
}
