import './panels.css';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isSuiteFile } from '../../shared/debug/tests';
import type { Project } from '../../shared/documents/project';
import { Icon } from '../controls/icon';
import { Tree, type TreePath } from '../controls/tree';
import { runCommand } from '../shell/commands';
import type { Pane } from '../shell/panes';
import { documentAt } from '../workspace/documents';
import { distinctName } from '../workspace/paths';
import {
  isProjectDirty,
  PROJECT_LISTS,
  type ProjectList,
  project,
  projectName,
  selectedProjectFile,
} from '../workspace/project';

export const projectExplorerPane: Pane = {
  id: 'project-explorer',
  label: '&Project Explorer',
  keys: ['Mod+1'],
  home: 'left',
  View: ProjectExplorer,
};

interface Node {
  readonly label: string;
  readonly icon: string;
  readonly file?: { readonly list: ProjectList; readonly path: string };
  readonly children: readonly Node[];
}

const FOLDERS: Record<ProjectList, { label: string; icon: string }> = {
  documents: { label: 'Documents', icon: 'file-code' },
  schemas: { label: 'Schemas', icon: 'symbol-structure' },
  vocabularies: { label: 'Vocabularies', icon: 'book' },
};

const childrenOf = (node: Node): readonly Node[] => node.children;

function nodesOf(shown: Project): Node[] {
  const folders = PROJECT_LISTS.map((list) => ({
    label: FOLDERS[list].label,
    icon: 'folder',
    children: shown[list].map((path) => ({
      label: distinctName(path, shown[list]),
      icon: isSuiteFile(path) ? 'beaker' : FOLDERS[list].icon,
      file: { list, path },
      children: [],
    })),
  }));
  return [{ label: `${projectName.value}${isProjectDirty.value ? '*' : ''}`, icon: 'project', children: folders }];
}

function ProjectExplorer(): JSX.Element {
  const roots = useComputed(() => (project.value ? nodesOf(project.value) : [])).value;
  const [selectedFolder, setSelectedFolder] = useState<TreePath>();
  if (!project.value) return <NoProject />;
  const file = selectedProjectFile.value;
  const selected = file
    ? `0/${PROJECT_LISTS.indexOf(file.list)}/${project.value[file.list].indexOf(file.path)}`
    : selectedFolder;
  return (
    <Tree
      label="Project files"
      class="project-tree"
      context="project"
      roots={roots}
      childrenOf={childrenOf}
      openLevels={2}
      selected={selected}
      onSelect={(node, path) => {
        selectedProjectFile.value = node.file;
        setSelectedFolder(node.file ? undefined : path);
      }}
      onActivate={() => runCommand('project.openFile')}
      content={(node) => (
        <>
          <Icon name={node.icon} />
          <span class={node === roots[0] ? 'strong' : undefined} title={node.file?.path}>
            {node.label}
            {node.file && documentAt(node.file.path)?.dirty.value && '*'}
          </span>
        </>
      )}
    />
  );
}

function NoProject(): JSX.Element {
  return (
    <div class="empty-note">
      <p>No project is open.</p>
      <button type="button" class="button" onClick={() => runCommand('project.open')}>
        Open Project…
      </button>
      <button type="button" class="button" onClick={() => runCommand('project.new')}>
        New Project…
      </button>
    </div>
  );
}
