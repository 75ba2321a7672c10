import { computed, effect, signal } from '@preact/signals';
import type { Settings, StartUp } from '../../shared/ipc/window';
import { request } from '../bridge';

const current = signal<Settings>({ theme: 'system', zoom: 0, wordWrap: true, recent: [] });
const systemScheme = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = signal(systemScheme.matches);

export const settings = computed(() => current.value);
export const wordWrap = computed(() => current.value.wordWrap);
export const appVersion = signal('');
export const isDark = computed(() => {
  const { theme } = current.value;
  return theme === 'system' ? systemIsDark.value : theme === 'dark';
});

export function adoptSettings(startUp: StartUp): void {
  current.value = startUp.settings;
  appVersion.value = startUp.version;
  systemScheme.addEventListener('change', ({ matches }) => {
    systemIsDark.value = matches;
  });
  effect(() => {
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  });
}

export function changeSettings(changes: Partial<Settings>): void {
  current.value = { ...current.peek(), ...changes };
  void request('settings.change', changes);
}
