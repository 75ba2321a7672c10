import type { Text } from '@codemirror/state';
import type { Problem } from '../../../shared/checking/problems';
import type { ListedProblem } from '../../workspace/document';
import type { TextSurface } from './surface';

/** The row of the Error List for a problem of `text`, which a surface shows or has shown. */
export function listedProblem(file: string, surface: TextSurface, text: Text, problem: Problem): ListedProblem {
  const { severity, id, message } = problem;
  const from = Math.min(problem.from, text.length);
  const line = text.lineAt(from);
  const reveal = (): void => surface.select(problem);
  return { file, line: line.number, column: from - line.from + 1, severity, id, message, reveal };
}
