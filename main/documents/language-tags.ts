const TAG = /^([a-z]{2,3})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}$/i;

let languageNames: Intl.DisplayNames | undefined;

/** Such as `de`, `pt-BR` or `zh_Hant`, where the first part is a real language. */
export function isLanguageTag(text: string): boolean {
  const language = TAG.exec(text)?.[1];
  if (!language) return false;
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return languageNames.of(language) !== undefined;
}

export function isEnglish(tag: string): boolean {
  return TAG.exec(tag)?.[1].toLowerCase() === 'en';
}
