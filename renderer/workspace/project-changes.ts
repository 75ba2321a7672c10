import { computed } from '@preact/signals';
import { project } from './project';

/** Calls back whenever a project is closed, or gives way to another. */
export function onProjectLeft(action: () => unknown): void {
  let previous: string | undefined;
  computed(() => project.value?.path).subscribe((path) => {
    if (previous !== undefined) action();
    previous = path;
  });
}
