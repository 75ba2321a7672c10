import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { TextSurface } from './surface';

/** Puts an editor on the page. The editor belongs to its document, and outlives this. */
export function SurfaceHost({ surface }: { surface: TextSurface }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(surface.view.dom), [surface]);
  return <div class="surface-host" ref={host} />;
}
