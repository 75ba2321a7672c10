import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { ScannedElement } from '../../shared/markup/scanner';
import { nameKey } from '../../shared/markup/syntax';
import type { AttributeInfo, Vocabulary } from '../../shared/vocabulary/vocabulary';
import type { TextSurface } from '../editors/text/surface';
import type { Pane } from '../shell/panes';
import { activeSurface } from '../workspace/documents';
import { removeAttribute, setAttribute, shownValue } from './attribute-edits';

export const propertiesPane: Pane = {
  id: 'properties',
  label: 'P&roperties',
  keys: ['F4', 'Mod+3'],
  home: 'right',
  View: Properties,
};

/** HTML has some two hundred of these on every tag. They are listed only where they are set. */
const SELDOM_USED_IN_HTML = /^(on|aria-)/;

function Properties(): JSX.Element {
  const surface = activeSurface.value;
  const caret = surface?.caret.value;
  if (surface && !caret) return <p class="empty-note">Reading the text up to the caret…</p>;
  const element = caret?.element?.name ? caret.element : caret?.parent;
  if (!surface || !element) return <p class="empty-note">Put the caret in a tag to edit its attributes.</p>;
  return <AttributeGrid surface={surface} element={element} />;
}

/** The attributes that are set, and then the others that the vocabulary offers. */
function rowsFor(element: ScannedElement, vocabulary: Vocabulary): AttributeInfo[] {
  const key = (name: string): string => nameKey(vocabulary.syntax, name);
  const offered = new Map(vocabulary.attributes(element).map((info) => [key(info.name), info]));
  const rows = new Map(element.attributes.map(({ name }) => [key(name), offered.get(key(name)) ?? { name }]));
  for (const [name, info] of offered) {
    if (vocabulary.syntax.caseSensitive || !SELDOM_USED_IN_HTML.test(name)) rows.set(name, info);
  }
  return [...rows.values()];
}

function AttributeGrid({ surface, element }: { surface: TextSurface; element: ScannedElement }): JSX.Element {
  const { vocabulary } = surface.language.value;
  const focused = useSignal<AttributeInfo | undefined>(undefined);
  // While a value is typed, the rows must not change places.
  const rows = useRef<AttributeInfo[]>([]);
  const subject = useRef('');
  const identity = `${element.from} ${element.name}`;
  if (!focused.value || subject.current !== identity) rows.current = rowsFor(element, vocabulary);
  subject.current = identity;
  const described = focused.value ?? vocabulary.tag(element);
  return (
    <>
      <div class="pane-bar property-subject">
        <code class="syntax-tag">{`<${element.name}>`}</code>
      </div>
      <div class="property-grid">
        {rows.current.map((info) => (
          <AttributeRow
            key={info.name}
            surface={surface}
            element={element}
            info={info}
            onFocusChange={(hasFocus) => {
              focused.value = hasFocus ? info : undefined;
            }}
          />
        ))}
      </div>
      {described?.documentation && (
        <div class="property-help" title={described.documentation}>
          <b>{described.name}</b>
          <p>{described.documentation}</p>
        </div>
      )}
    </>
  );
}

interface RowProps {
  readonly surface: TextSurface;
  readonly element: ScannedElement;
  readonly info: AttributeInfo;
  readonly onFocusChange: (hasFocus: boolean) => void;
}

/** The text follows each keystroke. An empty value takes the attribute away. */
function AttributeRow({ surface, element, info, onFocusChange }: RowProps): JSX.Element {
  const id = useId();
  const { vocabulary } = surface.language.value;
  const key = nameKey(vocabulary.syntax, info.name);
  const attribute = element.attributes.find(({ name }) => nameKey(vocabulary.syntax, name) === key);
  const hasFocus = useSignal(false);
  const change = (value: string | boolean): void => {
    const changes = value
      ? setAttribute(element, attribute, info.name, value)
      : attribute && removeAttribute(element, attribute);
    if (changes) surface.view.dispatch({ changes });
  };
  const setFocus = (focus: boolean): void => {
    hasFocus.value = focus;
    onFocusChange(focus);
  };
  const common = { id, onFocus: () => setFocus(true), onBlur: () => setFocus(false) };
  const values = hasFocus.value ? (vocabulary.values(element, info.name)?.values ?? []) : [];
  return (
    <div class={attribute ? 'property is-set' : 'property'}>
      <label for={id}>{info.name}</label>
      {info.flag && !attribute?.value ? (
        <input
          {...common}
          type="checkbox"
          checked={attribute !== undefined}
          onChange={({ currentTarget }) => change(currentTarget.checked)}
        />
      ) : (
        <input
          {...common}
          type="text"
          list={`${id}-values`}
          placeholder={info.defaultValue}
          value={shownValue(attribute?.value ?? '')}
          onInput={({ currentTarget }) => change(currentTarget.value)}
        />
      )}
      <datalist id={`${id}-values`}>
        {values.map(({ value }) => (
          <option key={value} value={value} />
        ))}
      </datalist>
    </div>
  );
}
