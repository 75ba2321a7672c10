import { batch, computed, signal } from '@preact/signals';
import type { SaveOptions } from '../../shared/documents/files';
import type { Project } from '../../shared/documents/project';
import { request } from '../bridge';
import { baseName, folderOf } from './paths';

/** The lists of files in a project. */
export const PROJECT_LISTS = ['documents', 'schemas', 'vocabularies'] as const;
export type ProjectList = (typeof PROJECT_LISTS)[number];

const current = signal<Project | undefined>(undefined);
const saved = signal<Project | undefined>(undefined);

export const project = computed(() => current.value);
export const projectName = computed(() => current.value && baseName(current.value.path).replace(/\.twproj$/i, ''));
export const isProjectDirty = computed(() => JSON.stringify(current.value) !== JSON.stringify(saved.value));

/** The file that is selected in Project Explorer. */
export const selectedProjectFile = signal<{ readonly list: ProjectList; readonly path: string } | undefined>(undefined);

/** A folder that was opened as a project has no project file until it is saved. */
export function reopeningPath({ path, savedText }: Project): string {
  return savedText === undefined ? folderOf(path) : path;
}

export function setProject(opened: Project | undefined): void {
  batch(() => {
    current.value = opened;
    saved.value = opened;
    selectedProjectFile.value = undefined;
  });
}

export function changeProject(changes: Partial<Project>): void {
  if (current.value) current.value = { ...current.value, ...changes };
}

export function addToProject(list: ProjectList, paths: readonly string[]): void {
  changeProject({ [list]: [...new Set([...(current.value?.[list] ?? []), ...paths])] });
}

/** The file stays on disk. Bindings stop naming it. */
export function removeFromProject(list: ProjectList, path: string): void {
  if (!current.value) return;
  const unless = (named: string | undefined): string | undefined => (named === path ? undefined : named);
  changeProject({
    [list]: current.value[list].filter((other) => other !== path),
    bindings: current.value.bindings.map((binding) => ({
      ...binding,
      vocabulary: unless(binding.vocabulary),
      schema: unless(binding.schema),
    })),
  });
  selectedProjectFile.value = undefined;
}

export async function writeProject(options: SaveOptions): Promise<void> {
  const before = current.value;
  if (!before) return;
  const written = await request('project.save', { project: before, ...options });
  batch(() => {
    saved.value = written;
    // Changes made during the save stay, unsaved.
    if (current.value === before) current.value = written;
    else changeProject({ path: written.path, savedText: written.savedText });
  });
}
