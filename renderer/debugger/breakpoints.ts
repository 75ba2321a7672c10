import { computed, signal } from '@preact/signals';
import type { SchemaLine } from '../../shared/debug/steps';

const all = signal<readonly SchemaLine[]>([]);

export const breakpoints = computed(() => all.value);

export function breakpointLines(file: string): number[] {
  return all.value.flatMap((each) => (each.file === file ? each.line : []));
}

export function setBreakpointLines(file: string, lines: readonly number[]): void {
  const wanted = [...new Set(lines)].sort((a, b) => a - b);
  if (String(wanted) === String(breakpointLines(file))) return;
  all.value = [...all.value.filter((each) => each.file !== file), ...wanted.map((line) => ({ file, line }))];
}

export function toggleBreakpoint({ file, line }: SchemaLine): void {
  const lines = breakpointLines(file);
  setBreakpointLines(file, lines.includes(line) ? lines.filter((other) => other !== line) : [...lines, line]);
}

export function clearBreakpoints(): void {
  all.value = [];
}
