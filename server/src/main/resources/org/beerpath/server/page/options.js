// What lies behind "More": a range, conditions on stores, a limit on the first stop, the corridor.

import { coalesced, get } from './api.js';
import { categoriesOf, obstacles } from './errand.js';
import { block, button, byId, capital, fill, fillOptions, plain } from './words.js';

/** The unit in which a weight is typed, and how many of the network's units it holds. */
const TYPED_UNITS = { seconds: ['min', 60], metres: ['km', 1000] };
const WEIGHTS = ['reach', 'corridor'];
const NUMBERS = [...WEIGHTS, 'range', 'start_range'];
const OPERATORS = { '=': 'is', '!=': 'is not', '>=': 'at least', '<=': 'at most' };

function conditionInWords(condition) {
  const [, key, operator, value] = condition.match(/^(.*?)(?:([!<>]?=)(.*))?$/s);
  return operator ? `${capital(plain(key))} ${OPERATORS[operator]} ${value}` : `Has ${plain(key)}`;
}

export class Options {
  #network;
  #state;
  #change;
  #attributes = [];
  #attributesOf;

  constructor(network, state, change) {
    this.#network = network;
    this.#state = state;
    this.#change = change;
    byId('more').onclick = () => {
      this.#open(byId('options').hidden);
      byId('options').scrollIntoView({ block: 'nearest' });
    };
    for (const field of NUMBERS) {
      byId(field).onchange = ({ target }) =>
        target.reportValidity() && change({ [field]: this.#scaled(field, target.value, 1) }, { reveal: true });
    }
    byId('power').onchange = ({ target }) => change({ power: target.checked ? 'power' : '' });
    fillOptions(byId('operator'), Object.entries(OPERATORS), '=');
    byId('attribute').onchange = () => this.#showValues();
    byId('require').onclick = () => this.#require();
    byId('value').onkeydown = ({ key }) => void (key === 'Enter' && this.#require());
  }

  /** Shows the fields that changed. The button counts the options that are in force. */
  show(fields) {
    const state = this.#state;
    const { layout, info } = this.#network;
    for (const field of NUMBERS.filter((each) => each in fields)) fill(field, this.#scaled(field, state[field], -1));
    for (const field of WEIGHTS) byId(`${field}-unit`).textContent = TYPED_UNITS[info.unit]?.[0] ?? '';
    if ('where' in fields) this.#showConditions();
    const why = obstacles(state);
    for (const field of ['range', 'reach', 'power']) block(field, !state[field] && why[field]);
    byId('range-choice').hidden = !state.range && layout !== 'geographic' && info.unit !== 'metres';
    byId('start-choice').hidden = !state.range;
    byId('power').checked = Boolean(state.power);
    byId('corridor-choice').hidden = layout === 'form' || layout === 'circle';
    const inForce = state.where.length + ['range', ...WEIGHTS].filter((field) => state[field]).length;
    byId('more').textContent = inForce ? `More (${inForce})` : 'More';
    this.#open(!byId('options').hidden);
  }

  #open(open) {
    byId('options').hidden = !open;
    byId('more').ariaExpanded = open;
    if (open) this.#offerAttributes();
  }

  /** Converts a typed weight to the network's unit (power 1), or back (power -1). */
  #scaled(field, value, power) {
    const factor = (WEIGHTS.includes(field) && TYPED_UNITS[this.#network.info.unit]?.[1]) || 1;
    return value && String(Number((value * factor ** power).toPrecision(12)));
  }

  /** Offers what the stores of the trip's categories are known to have. */
  #offerAttributes = coalesced(async () => {
    const category = categoriesOf(this.#state);
    const key = JSON.stringify([this.#network.version, category]);
    if (key !== this.#attributesOf) {
      const reply = await get('page/attributes', { category }).catch(() => null);
      this.#attributes = reply?.attributes ?? [];
      this.#attributesOf = reply && key;
    }
    const keys = this.#attributes.map((attribute) => attribute.key);
    const chosen = keys.includes(byId('attribute').value) ? byId('attribute').value : '';
    fillOptions(byId('attribute'), [['', 'Only stores with…'], ...keys.map((name) => [name, capital(plain(name))])], chosen);
    byId('attribute').hidden = keys.length === 0;
    const { range, power } = this.#state;
    byId('power-choice').hidden = !range || !(power || (keys.includes('power') && this.#network.info.unit === 'seconds'));
    this.#showValues();
  });

  #showValues() {
    const values = this.#attributes.find(({ key }) => key === byId('attribute').value)?.values;
    byId('condition').hidden = !values;
    byId('values').replaceChildren(...(values ?? []).map((value) => new Option(value)));
  }

  /** With no value, a store need only have the thing. */
  #require() {
    const value = byId('value').value.trim();
    const condition = byId('attribute').value + (value && byId('operator').value + value);
    byId('attribute').value = byId('value').value = '';
    this.#change({ where: [...new Set([...this.#state.where, condition])] }, { reveal: true });
  }

  #showConditions() {
    const chip = (condition) => {
      const words = conditionInWords(condition);
      const drop = () => this.#change({ where: this.#state.where.filter((other) => other !== condition) });
      return button('chosen', `${words} ×`, `Drop the condition: ${words}`, drop);
    };
    byId('conditions').replaceChildren(...this.#state.where.map(chip));
  }
}
