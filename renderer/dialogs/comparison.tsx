import './comparison.css';
import { defaultKeymap } from '@codemirror/commands';
import { goToNextChunk, goToPreviousChunk, MergeView } from '@codemirror/merge';
import { EditorState, type EditorStateConfig } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ComparedTexts } from '../../shared/documents/comparison';
import { isDark } from '../shell/settings';
import { differences } from '../workspace/text-differences';
import { DialogForm, showDialog } from './dialog';

export interface Comparison extends ComparedTexts {
  readonly name: string;
  readonly canMerge?: boolean;
}

const EXCERPT_NOTES = {
  strings: 'Only the strings that differ are shown. ',
  passages: 'Only the passages that differ are shown. ',
  'first-passages': 'There are more differences than are shown. ',
};

type Resolution = 'Merge' | 'Reload' | 'Overwrite';

/** Shows a file beside the editor's version of it, and asks which is to stay. */
export function showComparison(comparison: Comparison): Promise<Resolution | undefined> {
  const { name, excerpt, canMerge } = comparison;
  const answers: Resolution[] = canMerge ? ['Merge', 'Reload', 'Overwrite'] : ['Reload', 'Overwrite'];
  const merging =
    excerpt === 'strings'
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
        {excerpt && EXCERPT_NOTES[excerpt]}F8 and Shift+F8 go through the differences.
      </p>
    </DialogForm>
  ));
}

function SideBySide({ onDisk, inEditor, lines, excerpt }: Comparison): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const side = (doc: string, label: string, attributes = {}): EditorStateConfig => ({
      doc,
      extensions: [
        excerpt ? [] : lineNumbers(),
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
      collapseUnchanged: excerpt?.endsWith('passages') ? undefined : {},
      diffConfig: { override: (before, after) => differences(before, after, lines) },
    });
    return () => view.destroy();
  }, [onDisk, inEditor, lines, excerpt]);
  return <div ref={host} class="comparison-texts" />;
}

/** Escape is the dialog's. */
const navigationKeys = defaultKeymap.filter(({ key }) => key !== 'Escape');
