import createPurifier, { type DOMPurify } from 'dompurify';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { TextSurface } from '../editors/text/surface';
import type { Pane } from '../shell/panes';
import { isDark } from '../shell/settings';
import { activeSurface } from '../workspace/documents';

export const previewPane: Pane = {
  id: 'preview',
  label: 'Pre&view',
  keys: ['Mod+5'],
  home: 'lower-right',
  View: Preview,
};

/** Laying out more than this many characters would hold up typing. */
const PREVIEW_LIMIT = 200_000;
const PAUSE_MS = 120;
const LINK_COLOURS = { light: '#0060ac', dark: '#62b4f8' };

/** Besides this policy, the frame's sandbox forbids scripts, and the text is sanitised before it goes in. */
const EMPTY_PAGE = `<!doctype html><html lang="en"><head><title>Preview</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<style>
  body { margin: 8px; font: 14px/1.4 system-ui, sans-serif; overflow-wrap: anywhere }
  a[title] { color: var(--link); text-decoration: underline }
  ::-webkit-scrollbar { width: 10px; height: 10px }
  ::-webkit-scrollbar-thumb { background: #8886 }
</style></head><body dir="auto"></body></html>`;

let purifier: DOMPurify | undefined;

function sanitised(html: string): DocumentFragment | null {
  if (!purifier) {
    purifier = createPurifier(window);
    purifier.addHook('afterSanitizeAttributes', disconnect);
  }
  return purifier.sanitize(html, {
    RETURN_DOM_FRAGMENT: true,
    FORCE_BODY: true,
    FORBID_TAGS: ['title'],
    FORBID_ATTR: ['srcset', 'poster', 'background', 'action', 'xlink:href', 'autofocus'],
  });
}

/** A link shows where it leads, and goes nowhere. Only a picture that is in the text itself is drawn. */
function disconnect(element: Element): void {
  const target = element.getAttribute('href');
  if (target !== null) element.setAttribute('title', target);
  element.removeAttribute('href');
  if (!element.getAttribute('src')?.startsWith('data:')) element.removeAttribute('src');
}

function Preview(): JSX.Element {
  const surface = activeSurface.value;
  if (!surface || (!surface.holdsString && surface.language.value.rules.syntax !== 'html')) {
    return <p class="empty-note">Strings and HTML documents are shown here as a browser would show them.</p>;
  }
  if (surface.text.value.length > PREVIEW_LIMIT) {
    return <p class="empty-note">The preview is for texts of up to {PREVIEW_LIMIT.toLocaleString('en')} characters.</p>;
  }
  return <Frame surface={surface} />;
}

function Frame({ surface }: { surface: TextSurface }): JSX.Element {
  const [page, setPage] = useState<Document | null>(null);
  const text = surface.text.value;
  // A whole page brings its own colours, which assume a white background.
  const scheme = isDark.value && surface.holdsString ? 'dark' : 'light';
  useEffect(() => {
    if (!page) return undefined;
    page.documentElement.style.colorScheme = scheme;
    page.documentElement.style.setProperty('--link', LINK_COLOURS[scheme]);
    const timer = setTimeout(() => page.body.replaceChildren(sanitised(text.toString()) ?? ''), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [page, text, scheme]);
  return (
    <iframe
      class={surface.holdsString ? 'preview' : 'preview page'}
      style={{ colorScheme: scheme }}
      title="Preview"
      sandbox="allow-same-origin"
      srcdoc={EMPTY_PAGE}
      onLoad={({ currentTarget }) => setPage(currentTarget.contentDocument)}
    />
  );
}
