// An input for a place. It suggests names as one types, and shows a point by its street.

import { coalesced, get } from './api.js';
import { aboutOf, element, parent } from './words.js';

/** A place that the server offers, as a name above where it is. */
export const offer = (place) => [element('bdi', '', place.name), element('small', '', aboutOf(place))];

export class PlaceField {
  #input;
  #list;
  #centre;
  #commit;
  #places = [];
  #active = -1;
  #typing = false;
  // The place as the server takes it, and the words that stand for it in the input.
  #text = '';
  #shown = '';
  #wrong = null;

  /** centre() gives the middle of the map, if there is one. commit() hears of a new value. */
  constructor(input, centre, commit) {
    this.#input = input;
    this.#centre = centre;
    this.#commit = commit;
    this.#list = Object.assign(element('ol', 'offers'), { id: `${input.id}-offers`, role: 'listbox', tabIndex: -1 });
    this.#list.onmousedown = (event) => event.preventDefault(); // the input keeps the focus
    input.after(this.#list);
    input.setAttribute('aria-controls', this.#list.id);
    Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', ariaExpanded: false, spellcheck: false });
    input.oninput = () => {
      this.#typing = true;
      this.#highlight(-1);
      this.#suggest();
    };
    input.onfocus = () => input.select();
    input.onkeydown = (event) => this.#key(event);
    input.onblur = () => {
      this.#close();
      if (this.value !== this.#text) commit();
    };
  }

  get value() {
    return this.#input.value === this.#shown ? this.#text : this.#input.value.trim();
  }

  /** A street that is shown stays until the reply names the next, so a drag does not flicker. */
  set value(text) {
    const described = this.#shown !== this.#text && this.#input.value === this.#shown;
    const kept = described && text !== '';
    if (text !== this.value && !kept) this.#input.value = text;
    this.#text = text;
    this.#shown = this.#input.value;
  }

  /** Whether this is the place that it was last given, whatever has been typed since. */
  holds(text) {
    return text === this.#text;
  }

  /** Whether it holds no place, or one that the server did not find. */
  get missing() {
    return this.value === '' || this.value === this.#wrong;
  }

  /** Shows what the server says of a text, unless the visitor has typed on. */
  describe(text, { label, address = [], problem } = {}) {
    this.#wrong = problem ? text : null;
    this.#input.setAttribute('aria-invalid', Boolean(problem));
    if (text !== this.#text || this.#input.value !== this.#shown) return;
    this.#shown = [label, ...address.filter((part) => !label?.includes(part))].filter(Boolean).join(', ') || text;
    if (this.#input.value !== this.#shown) this.#input.value = this.#shown;
  }

  #suggest = coalesced(async () => {
    const name = this.#input.value.trim();
    // Without suggestions the field still works, and Find reports a server that is lost.
    const reply = name ? await get('page/suggest', { name, ...this.#centre() }).catch(() => null) : null;
    if (this.#typing && name === this.#input.value.trim()) this.#offer(reply?.places ?? []);
  });

  #offer(places) {
    this.#places = places;
    const item = (place, i) =>
      Object.assign(parent('li', '', ...offer(place)), {
        id: `${this.#list.id}-${i}`,
        role: 'option',
        onclick: () => this.#take(place),
      });
    this.#list.replaceChildren(...places.map(item));
    this.#input.ariaExpanded = places.length > 0;
    this.#highlight(-1);
    if (places.length) this.#list.scrollIntoView({ block: 'nearest' });
  }

  #close() {
    this.#typing = false;
    this.#offer([]);
  }

  #highlight(index) {
    const items = [...this.#list.children];
    this.#active = index;
    items.forEach((item, i) => (item.ariaSelected = i === index));
    items[index]?.scrollIntoView({ block: 'nearest' });
    this.#input.setAttribute('aria-activedescendant', items[index]?.id ?? '');
  }

  #take({ text, name }) {
    this.#close();
    this.#text = text;
    this.#shown = this.#input.value = name;
    this.#commit();
  }

  #key(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && this.#places.length) {
      event.preventDefault();
      this.#highlight(Math.max(-1, Math.min(this.#places.length - 1, this.#active + step)));
    } else if ((event.key === 'Enter' || event.key === 'Tab') && this.#active >= 0) {
      this.#take(this.#places[this.#active]);
    } else if (event.key === 'Enter' || event.key === 'Escape') {
      this.#close();
    }
  }
}
