// The form's list of stops and waypoints. Rows are altered in place, so that a reply or a change
// of the network takes nothing from under the pointer.

import { altered, anyStore, isWaypoint, obstacles, storeStops } from './errand.js';
import { PlaceField } from './field.js';
import { block, button, byId, capital, element, fillOptions, nameOf, parent, plain } from './words.js';

export class Wishes {
  #network;
  #state;
  #change;
  #centre;
  #names = new Map();
  /** Each has its item, and a select or, for a waypoint, a field. */
  #rows = [];

  constructor(network, state, change, centre) {
    this.#network = network;
    this.#state = state;
    this.#change = change;
    this.#centre = centre;
    byId('add').onclick = () => this.#add({ ...anyStore(), category: this.#commonestUnused() });
    byId('pass').onclick = () => this.#add({ place: '' });
    byId('any-order').onchange = ({ target }) => change({ any_order: target.checked ? 'true' : '' });
  }

  /** The stops, if a waypoint has been typed over. */
  typed() {
    const { stops } = this.#state;
    const typed = stops.map((stop, i) => (this.#rows[i]?.field ? { place: this.#rows[i].field.value } : stop));
    return typed.some(({ place }, i) => place !== stops[i].place) ? { stops: typed } : {};
  }

  missingRow() {
    return this.#rows.findIndex(({ field }) => field?.missing);
  }

  /** rows are what the server says of the stops that were asked for. */
  describe(stops, rows) {
    stops.forEach((stop, i) => {
      if (isWaypoint(stop)) this.#rows[i]?.field?.describe(stop.place, rows[i]);
      else if (rows[i]?.id) this.#names.set(stop.via, nameOf(rows[i]));
    });
    this.show();
  }

  show() {
    const { stops, any_order } = this.#state;
    const list = byId('wishes');
    this.#rows.splice(stops.length).forEach(({ item }) => item.remove());
    stops.forEach((stop, i) => {
      const old = this.#rows[i];
      if (!old || Boolean(old.field) !== isWaypoint(stop)) {
        this.#rows[i] = this.#row(stop, i);
        if (old) old.item.replaceWith(this.#rows[i].item);
        else list.append(this.#rows[i].item);
      }
      this.#showRow(stop, i);
    });
    const uncategorised = this.#categories().length === 0;
    const why = obstacles(this.#state);
    list.hidden = uncategorised && stops.length === 1 && !stops[0].via && !isWaypoint(stops[0]);
    byId('several').hidden = uncategorised && storeStops(stops).length > 0;
    byId('any-order-choice').hidden = !any_order && storeStops(stops).length < 2;
    byId('any-order').checked = Boolean(any_order);
    block('add', why.stop);
    block('pass', why.waypoint);
    block('any-order', !any_order && !byId('any-order-choice').hidden && why.any_order);
  }

  #categories() {
    return Object.entries(this.#network.categories).sort(([a], [b]) => a.localeCompare(b));
  }

  #commonestUnused() {
    const unused = this.#categories().filter(([name]) => !this.#state.stops.some(({ category }) => category === name));
    return unused.sort(([, a], [, b]) => b - a)[0]?.[0] ?? '';
  }

  #add(stop) {
    this.#edit([...this.#state.stops, stop], this.#state.stops.length);
  }

  /** Takes new stops, and puts the focus on a control of one of them. */
  #edit(stops, row, control) {
    this.#change({ stops });
    const { item } = this.#rows[row];
    (item.querySelector(`[name=${control}]:enabled:not([hidden])`) ?? item.querySelector('select, input')).focus();
  }

  #row(stop, i) {
    const alter = (fields) => this.#edit(altered(this.#state.stops, i, fields), i);
    const item = parent('li', '', element('span', isWaypoint(stop) ? 'rank waypoint' : 'rank'));
    if (isWaypoint(stop)) {
      const input = Object.assign(element('input'), { id: `place${i + 1}`, placeholder: 'A place to pass', ariaLabel: 'A place to pass' });
      item.append(parent('div', 'field', input), this.#tools(i));
      return { item, field: new PlaceField(input, this.#centre, () => this.#change({}, { reveal: true })) };
    }
    const select = Object.assign(element('select'), { id: `category${i ? i + 1 : ''}`, ariaLabel: `Kind of stop ${i + 1}` });
    select.onchange = () => alter({ category: select.value, via: '' });
    item.append(select, this.#tools(i), button('chosen', '', '', () => alter({ via: '' })));
    return { item, select };
  }

  #tools(i) {
    const others = () => this.#state.stops.filter((_, j) => j !== i);
    const mover = (name, text, to) =>
      button(name, text, `Move stop ${i + 1} ${name}`, () => this.#edit(others().toSpliced(to, 0, this.#state.stops[i]), to, name));
    const remove = () => {
      const left = others().length ? others() : [anyStore()];
      this.#edit(left, Math.min(i, left.length - 1), 'remove');
    };
    return parent('span', 'tools', mover('up', '↑', i - 1), mover('down', '↓', i + 1), button('remove', '×', `Remove stop ${i + 1}`, remove));
  }

  #showRow(stop, i) {
    const { stops, any_order } = this.#state;
    const { item, select, field } = this.#rows[i];
    const part = (name) => item.querySelector(`.${name}`);
    part('tools').hidden = stops.length === 1 && !field;
    Object.assign(part('up'), { disabled: i === 0, hidden: Boolean(any_order) });
    Object.assign(part('down'), { disabled: i === stops.length - 1, hidden: Boolean(any_order) });
    if (field) {
      if (!field.holds(stop.place)) field.value = stop.place;
      return;
    }
    const stores = storeStops(stops);
    part('rank').textContent = any_order || stores.length === 1 ? '•' : stores.indexOf(stop) + 1;
    const sizes = new Map([['', this.#network.stores], ...this.#categories()]);
    if (!sizes.has(stop.category)) sizes.set(stop.category, 0);
    const options = [...sizes].map(([name, size]) => [name, `${capital(plain(name)) || 'Any store'} (${size})`]);
    fillOptions(select, options, stop.category);
    const name = this.#names.get(stop.via) ?? stop.via;
    const title = `Take the best store in place of ${name}`;
    Object.assign(part('chosen'), { hidden: !stop.via, textContent: `${name} ×`, title, ariaLabel: title });
  }
}
