type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Whether a key press is the shortcut written as `Mod+Shift+S`. */
export function matchesKeys(keys: string, press: KeyPress, isMac: boolean): boolean {
  const parts = keys.split('+');
  const key = parts[parts.length - 1];
  const has = (modifier: string): boolean => parts.includes(modifier);
  // Which punctuation needs Shift depends on the keyboard layout.
  const isPunctuation = key === 'Plus' || /^\W$/.test(key);
  return (
    press.ctrlKey === (has('Ctrl') || (has('Mod') && !isMac)) &&
    press.metaKey === (has('Mod') && isMac) &&
    press.altKey === has('Alt') &&
    (isPunctuation || press.shiftKey === has('Shift')) &&
    nameOf(press).toLowerCase() === key.toLowerCase()
  );
}

export function describeKeys(keys: string, isMac: boolean): string {
  return keys.replace('Mod', isMac ? 'Cmd' : 'Ctrl').replace('Plus', '+');
}

function nameOf({ key, code }: KeyPress): string {
  if (key === ' ') return 'Space';
  if (key === '+') return 'Plus';
  if (key.startsWith('Arrow')) return key.slice('Arrow'.length);
  // On a Cyrillic or Greek layout, a shortcut goes by the key's place.
  return /^[^ -~]$/.test(key) ? code.replace(/^(Key|Digit)/, '') : key;
}
