import { Text } from '@codemirror/state';

/** This many characters are cut into lines in a few milliseconds. */
const SLICE_LENGTH = 2 ** 18;

/**
 * Markup as the editor holds it, made in slices between which the window answers. Where `known` is that text already it
 * is given back, so that nobody need compare the two again.
 */
export async function markupText(xml: string, known: Text | undefined, signal: AbortSignal): Promise<Text> {
  let text = known ?? Text.empty;
  let isKnown = text.length === xml.length;
  if (!isKnown) text = Text.empty;
  for (let from = 0, to = 0; from < xml.length; from = to) {
    if (from > 0) await nextTask();
    signal.throwIfAborted();
    to = from + SLICE_LENGTH;
    if (xml.startsWith('\r\n', to - 1)) to++;
    const slice = xml.slice(from, to);
    if (isKnown && text.sliceString(from, to) === slice) continue;
    if (isKnown) [text, isKnown] = [text.slice(0, from), false];
    text = text.append(Text.of(slice.split(/\r\n?|\n/)));
  }
  return text;
}

/** Unlike a timer, a message is not held back while the window is in the background. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
