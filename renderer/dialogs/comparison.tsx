import './comparison.css';
import { defaultKeymap } from '@codemirror/commands';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { EditorState, type EditorStateConfig } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { TextChange } from '../../shared/checking/problems';
import { isDark } from '../shell/settings';
import { differences } from '../workspace/text-differences';
import { DialogForm, showDialog } from './dialog';

export interface Comparison {
  readonly name: string;
  readonly onDisk: string;
  readonly inEditor: string;
  /** The changed lines, where a worker has found them. */
  readonly lines?: readonly TextChange[];
  /** The texts are lists of the strings that differ. */
  readonly isExcerpt?: boolean;
  readonly canMerge?: boolean;
}

type Resolution = 'Merge' | 'Reload' | 'Overwrite';

/** Shows a file beside the editor's version of it, and asks which is to stay. */
export function showComparison(comparison: Comparison): Promise<Resolution | undefined> {
  const { name, isExcerpt, canMerge } = comparison;
  const answers: Resolution[] = canMerge ? ['Merge', 'Reload', 'Overwrite'] : ['Reload', 'Overwrite'];
  const merging = isExcerpt
    ? 'Merge makes your edits in the disk’s version, where they win. '
    : 'Merge keeps both changes. ';
  return showDialog<Resolution>((close) => (
    <DialogForm
      title={`Compare ${name} With the Disk`}
      class="wide comparison"
      buttons={[...answers, undefined].map((answer) => (
        <button key={answer} type="button" class="button" onClick={() => close(answer)}>
          {answer ?? 'Cancel'}
        </button>
      ))}
    >
      <div class="comparison-heads strong">
        <span>On disk</span>
        <span>In the editor</span>
      </div>
      <SideBySide {...comparison} />
      <p class="detail">
        {canMerge && merging}Reload drops your edits. Overwrite drops the change on disk.
        <br />
        {isExcerpt && 'Only the strings that differ are shown. '}F8 and Shift+F8 go through the differences.
      </p>
    </DialogForm>
  ));
}

function SideBySide({ onDisk, inEditor, lines, isExcerpt }: Comparison): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const side = (doc: string, label: string, attributes = {}): EditorStateConfig => ({
      doc,
      extensions: [
        isExcerpt ? [] : lineNumbers(),
        EditorState.readOnly.of(true),
        EditorView.lineWrapping,
        EditorView.perLineTextDirection.of(true),
        EditorView.darkTheme.of(isDark.peek()),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0', ...attributes }),
        keymap.of([{ key: 'F8', run: goToNextChunk, shift: goToPreviousChunk }, ...navigationKeys]),
      ],
    });
    const view = new MergeView({
      a: side(onDisk, 'On disk'),
      b: side(inEditor, 'In the editor', { 'data-first-focus': '' }),
      parent: host.current ?? undefined,
      collapseUnchanged: {},
      diffConfig: { override: (before, after) => differences(before, after, lines) },
    });
    return () => view.destroy();
  }, [onDisk, inEditor, lines, isExcerpt]);
  return <div ref={host} class="comparison-texts" />;
}

/** Escape is the dialog's. */
const navigationKeys = defaultKeymap.filter(({ key }) => key !== 'Escape');
