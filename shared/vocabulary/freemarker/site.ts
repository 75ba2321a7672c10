import type { PivotItem, Trigger } from '../../completion/pivot-item';
import type { Construct } from './constructs';
import type { Namespace } from './libraries';
import type { Callable } from './outline';
import type { Scope } from './scope';

/** A caret inside a construct, with all that the template knows there. */
export interface Site {
  readonly construct: Construct;
  readonly offset: number;
  readonly trigger: Trigger;
  readonly scope: Scope;
  readonly own: Namespace;
  readonly namespaces: ReadonlyMap<string, Namespace>;
}

/** The fields that all the items of one menu share. */
export type Placement = Pick<PivotItem, 'pivot' | 'typed' | 'from' | 'to'>;

export function signatureOf({ kind, parameters }: Callable): string {
  const names = parameters.map(({ name, mandatory }) => (mandatory ? name : `[${name}]`));
  return kind === 'function' ? `(${names.join(', ')})` : names.join(' ');
}

/** The macro or function that a name such as `core.page` means. */
export function findCallable(
  { own, namespaces }: Pick<Site, 'own' | 'namespaces'>,
  name: string,
): Callable | undefined {
  const dot = name.indexOf('.');
  const namespace = dot < 0 ? own : namespaces.get(name.slice(0, dot));
  return namespace?.callables.find((callable) => callable.name === name.slice(dot + 1));
}

/** `.` accepts a name that has members, unless the name is only a loose match for what was typed. */
export function dotCommits(name: string, typed: string): readonly string[] | undefined {
  return name.toLowerCase().startsWith(typed.toLowerCase()) ? ['.'] : undefined;
}
