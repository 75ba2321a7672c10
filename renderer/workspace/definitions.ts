import type { FileRules } from '../../shared/checking/rules';
import { schemasOf } from '../../shared/checking/vocabulary';
import { LineIndex } from '../../shared/documents/line-index';
import { showBuiltInSchema } from '../dialogs/built-in-schema';
import { markupState } from '../editors/markup/state';
import type { TextSurface } from '../editors/text/surface';
import { announce } from '../shell/activity';
import { openFile } from './opening';

/** Shows where the name at the caret is defined: in this text, in another file, or in a schema of the engine's. */
export async function goToDefinition(surface: TextSurface): Promise<void> {
  const { state } = surface.view;
  const { document, vocabulary } = state.field(markupState);
  const target = vocabulary.definitionAt?.(document, state.selection.main.head);
  if (!target) return announce('There is no definition to go to here');
  const text = textOf(target.file, surface.language.value.rules);
  if (text === undefined) {
    surface.select(target);
    surface.view.focus();
  } else if (target.file.startsWith('builtin:')) {
    await showBuiltInSchema(target, text);
  } else {
    // By line, because the editor's offsets differ from the file's where that has two characters to a line end.
    await openFile({ path: target.file }, new LineIndex(text).placeOf(target.from));
  }
}

/** Nothing for the edited file itself. */
function textOf(file: string, { dfdl, xsd, vocabularies }: FileRules): string | undefined {
  const schemas = xsd?.included ?? vocabularies.flatMap((source) => schemasOf(source) ?? []);
  return dfdl?.texts[file] ?? schemas.find(({ location }) => location === file)?.text;
}
