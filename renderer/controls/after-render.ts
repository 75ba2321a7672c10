/** Runs once the changes made so far are in the DOM, and before the next key press is handled. */
export function afterRender(action: () => void): void {
  // Preact renders in a microtask, which a signal may queue from another one.
  queueMicrotask(() => queueMicrotask(action));
}
