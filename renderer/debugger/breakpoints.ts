import { computed } from '@preact/signals';
import type { SchemaLine } from '../../shared/debug/steps';
import { changeSettings, settings } from '../shell/settings';

const NONE: readonly SchemaLine[] = [];

export const breakpoints = computed(() => settings.value.breakpoints ?? NONE);

export function breakpointLines(file: string): number[] {
  return breakpoints.value.flatMap((each) => (each.file === file ? each.line : []));
}

export function setBreakpointLines(file: string, lines: readonly number[]): void {
  const wanted = [...new Set(lines)].sort((a, b) => a - b);
  if (String(wanted) === String(breakpointLines(file))) return;
  const others = breakpoints.value.filter((each) => each.file !== file);
  changeSettings({ breakpoints: [...others, ...wanted.map((line) => ({ file, line }))] });
}

export function toggleBreakpoint({ file, line }: SchemaLine): void {
  const lines = breakpointLines(file);
  setBreakpointLines(file, lines.includes(line) ? lines.filter((other) => other !== line) : [...lines, line]);
}

export function clearBreakpoints(): void {
  changeSettings({ breakpoints: [] });
}
