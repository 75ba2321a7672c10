import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { defaultHighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { drawSelection, EditorView, keymap } from '@codemirror/view';
import { htmlPage, SMALL_PAGE } from '../texts.mjs';

new EditorView({
  parent: document.body,
  doc: htmlPage(SMALL_PAGE),
  extensions: [
    html(),
    // Tagwright's settings. By default the menu waits 100 ms, which would flatter any rival.
    autocompletion({ activateOnTypingDelay: 0, interactionDelay: 0, maxRenderedOptions: 50 }),
    history(),
    keymap.of(defaultKeymap),
    syntaxHighlighting(defaultHighlightStyle),
    drawSelection(),
    EditorView.theme({ '&': { height: '95vh' } }),
  ],
}).focus();
