import { COMMON_ENCODINGS } from '../../shared/documents/files';
import { quickPick } from './quick-pick';

export function chooseEncoding(): Promise<string | undefined> {
  return quickPick(
    'Reopen With Encoding',
    COMMON_ENCODINGS.map(({ name, label }) => ({ label, hint: name, value: name })),
  );
}
