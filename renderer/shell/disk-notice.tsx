import './disk-notice.css';
import type { JSX } from 'preact';
import { Icon } from '../controls/icon';
import { type DiskChange, diskChanges } from '../workspace/disk-changes';
import type { OpenDocument } from '../workspace/document';
import { runCommand } from './commands';

/** The bar over a document whose file has changed on disk. A dialog would take the keys from someone who is typing. */
export function DiskNotice({ document }: { document: OpenDocument }): JSX.Element | null {
  const change = diskChanges.value.get(document);
  if (!change) return null;
  const { text, label, command } = noticeOf(change);
  return (
    <div class="disk-notice">
      <Icon name="warning" />
      <span role="alert">{text}</span>
      <button type="button" class="button" onClick={() => runCommand(command)}>
        {label}
      </button>
    </div>
  );
}

function noticeOf(change: DiskChange): { text: string; label: string; command: string } {
  switch (change.kind) {
    case 'conflict':
      return {
        text: 'The file has changed on disk, and you have unsaved edits.',
        label: 'Compare…',
        command: 'file.compare',
      };
    case 'gone':
      return { text: 'The file is no longer on disk, or cannot be read.', label: 'Save', command: 'file.save' };
    case 'unreadable':
      return {
        text: `The file has changed on disk and cannot be read: ${change.reason}`,
        label: 'Save As…',
        command: 'file.saveAs',
      };
  }
}
