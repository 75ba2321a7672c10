import type { DataFault } from '../../shared/data/data-file';
import type { Diagnostic } from '../dfdl/diagnostics';

export function faultOf(diagnostic: Diagnostic): DataFault {
  const { id, message, location, path, bitPosition, causes = [] } = diagnostic;
  return {
    id,
    message,
    place: location && { file: location.file, line: location.line, column: location.column },
    path,
    bit: bitPosition,
    causes: causes.map(faultOf),
  };
}
