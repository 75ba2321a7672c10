import type { Setting } from '../plan/setting';
import type { Term } from '../plan/term';
import { type Assignment, newInstancesOf, setVariablesOf } from '../plan/variables';
import { NotYet } from '../run/errors';
import type { VariableCell } from '../run/variable-cells';
import type { Value } from '../values/types';
import { inOrder, type Unparser, type UnparseState } from './state';

/** Returns how to put an expression's result in a cell: at once if it is known, and otherwise when it is needed. */
function evaluate(
  state: UnparseState,
  value: Setting<Value>,
  { variable, node }: Assignment<unknown>,
): (cell: VariableCell) => void {
  try {
    const result = state.waiters.has(node.location) ? undefined : value.get(state);
    if (result !== undefined)
      return (cell) => {
        cell.value = result;
      };
  } catch (error) {
    if (!(error instanceof NotYet)) throw error;
    state.waiters.add(node.location);
  }
  const compute = state.later((later) => value.get(later), `variable ${variable.name}`);
  return (cell) => {
    cell.value = undefined;
    cell.compute = compute;
    state.suspend((later) => void cell.force(later), node.location);
  };
}

export function setVariablesUnparser(term: Term): Unparser | undefined {
  const unparsers = setVariablesOf(term, 'unparseOnly').map(
    (assignment): Unparser =>
      (state) => {
        const store = evaluate(state, assignment.value, assignment);
        store(state.setVariable(assignment.variable, undefined, assignment.node.location));
      },
  );
  return inOrder(...unparsers);
}

export function withNewInstances(term: Term, body: Unparser): Unparser {
  const instances = newInstancesOf(term, 'unparseOnly');
  if (instances.length === 0) return body;
  return (state) => {
    const outer = state.variables;
    for (const instance of instances) {
      const cell = outer[instance.variable.index].renew();
      if (instance.value) evaluate(state, instance.value, instance)(cell);
      state.useInstance(instance.variable, cell);
    }
    body(state);
    state.variables = outer;
  };
}
