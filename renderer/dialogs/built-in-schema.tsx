import { EditorState } from '@codemirror/state';
import { highlightActiveLineGutter, lineNumbers } from '@codemirror/view';
import { signal } from '@preact/signals';
import type { DefinitionTarget } from '../../shared/vocabulary/vocabulary';
import { xmlVocabulary } from '../../shared/vocabulary/xml';
import { afterRender } from '../controls/after-render';
import { TextSurface } from '../editors/text/surface';
import { SurfaceHost } from '../editors/text/surface-host';
import { baseName } from '../workspace/paths';
import { DialogForm, showDialog } from './dialog';

/** Shows a place in one of the engine's own schemas, which are no files and cannot be edited. */
export async function showBuiltInSchema(target: DefinitionTarget, text: string): Promise<void> {
  const title = `${baseName(target.file)} (built in)`;
  const surface = new TextSurface(text, {
    label: title,
    language: signal({ rules: { syntax: 'xml', vocabularies: [] }, vocabulary: xmlVocabulary }),
    extensions: [lineNumbers(), highlightActiveLineGutter(), EditorState.readOnly.of(true)],
  });
  const shown = showDialog<undefined>((close) => (
    <DialogForm
      title={title}
      class="wide"
      buttons={
        <button type="button" class="button primary" data-first-focus onClick={() => close(undefined)}>
          Close
        </button>
      }
    >
      <SurfaceHost surface={surface} />
    </DialogForm>
  ));
  afterRender(() => surface.select(target));
  await shown;
  surface.dispose();
}
