// The search for a store by its name.

import { coalesced, get } from './api.js';
import { departure } from './errand.js';
import { aboutOf, byId, element, nameOf, parent, sentence } from './words.js';

/** centre() gives the middle of the map, if there is one, and take(store) makes a store a stop. */
export function startSearch(network, state, centre, take) {
  const [box, input, list] = ['search', 'name', 'found'].map(byId);
  if (network.layout === 'form') byId('trip').after(box);
  box.hidden = false;

  function item(store) {
    const notes = [aboutOf(store), store.closed && 'closed when you leave', store.hours];
    const about = element('small', '', notes.filter(Boolean).join(' · '));
    const button = parent('button', store.closed ? 'closed' : '', element('bdi', '', nameOf(store)), about);
    button.onclick = (event) => {
      input.value = '';
      list.replaceChildren();
      // A keyboard keeps its place, and a phone's goes away.
      if (event.detail === 0) input.focus();
      else input.blur();
      take(store);
    };
    return parent('li', '', button);
  }

  let entered = false;
  const search = coalesced(async () => {
    const name = input.value.trim();
    let items = [];
    try {
      if (name) {
        const { stores } = await get('page/search', { name, depart: departure(state), ...centre() });
        items = stores.length ? stores.map(item) : [element('li', 'none', 'No store has that name.')];
      }
    } catch (error) {
      items = [element('li', 'none', sentence(error.message))];
    }
    if (name !== input.value.trim()) return;
    list.replaceChildren(...items);
    if (entered) list.querySelector('button')?.click();
    entered = false;
  });

  input.oninput = input.onfocus = search;
  document.addEventListener('pointerdown', ({ target }) => box.contains(target) || list.replaceChildren());
  box.onkeydown = (event) => {
    const controls = [input, ...list.querySelectorAll('button')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      controls[controls.indexOf(event.target) + step]?.focus();
    } else if (event.key === 'Enter' && event.target === input) {
      entered = true; // the list may still be that of a shorter text
      search();
    } else if (event.key === 'Escape') {
      input.value = '';
      input.focus();
      list.replaceChildren();
    }
  };
}
