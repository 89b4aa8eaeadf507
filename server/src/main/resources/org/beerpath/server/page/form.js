// The form: the two ends, the network, and when to leave. It holds the stops and the options too.

import { altered, isWaypoint, now, obstacles, released } from './errand.js';
import { PlaceField } from './field.js';
import { Options } from './options.js';
import { Wishes } from './wishes.js';
import { block, byId, capital, fill, fillOptions } from './words.js';

const ENDS = ['from', 'to'];
const PLACE_HINTS = { geographic: 'a name, or lat,lon', planar: 'a name, or x,y', circle: 'a name', form: 'a name or id' };

export class TripForm {
  #network;
  #state;
  #ends = {};
  #wishes;
  #options;

  /** change(fields, how) alters the state, and centre() gives the middle of the map. */
  constructor(network, state, change, centre) {
    this.#network = network;
    this.#state = state;
    for (const end of ENDS) this.#ends[end] = new PlaceField(byId(end), centre, () => change({}, { reveal: true }));
    this.#wishes = new Wishes(network, state, change, centre);
    this.#options = new Options(network, state, change);
    byId('trip').onsubmit = (event) => {
      event.preventDefault();
      change({}, { reveal: true, look: true });
    };
    byId('swap').onclick = () => change({ from: this.#ends.to.value, to: this.#ends.from.value });
    byId('clear').onclick = () => {
      const stops = released(state.stops).map((stop) => (isWaypoint(stop) ? { place: '' } : stop));
      change({ from: '', to: '', stops }, { reveal: true, look: true });
    };
    byId('profile').onchange = ({ target }) => change({ profile: target.value }, { reveal: true });
    byId('when').onchange = ({ target }) => change({ depart: target.value === 'at' ? now() : target.value });
    byId('depart').oninput = byId('depart').onchange = ({ target }) =>
      change({ depart: target.checkValidity() ? target.value : '' }, { gesture: target });
    byId('known-hours').onchange = ({ target }) => change({ known_hours: target.checked ? 'true' : '' });
    this.showNetwork();
  }

  showNetwork() {
    const { layout, info, profile, profiles, has_towns } = this.#network;
    const hint = has_towns ? 'town, street or store' : PLACE_HINTS[layout];
    byId('from').placeholder = `Start: ${hint}`;
    byId('to').placeholder = `End: ${hint}`;
    byId('leaving').hidden = info.unit !== 'seconds';
    byId('profile').hidden = profiles.length < 2;
    fillOptions(byId('profile'), profiles.map((name) => [name, capital(name)]), profile);
    this.#wishes.show();
    this.#options.show({});
  }

  /** The places as they stand in the form, whether or not the visitor has pressed Enter. */
  typed() {
    return { from: this.#ends.from.value, to: this.#ends.to.value, ...this.#wishes.typed() };
  }

  /** The fields that put a place where one is empty or wrong, or else at B. */
  fillMissing(text) {
    const end = ENDS.find((each) => this.#ends[each].missing);
    const row = this.#wishes.missingRow();
    return end || row < 0 ? { [end ?? 'to']: text } : { stops: altered(this.#state.stops, row, { place: text }) };
  }

  /** Shows the fields that changed. */
  show(fields) {
    const { depart, known_hours } = this.#state;
    for (const end of ENDS.filter((each) => each in fields)) this.#ends[end].value = fields[end];
    // A date that is being typed counts as none until it is whole, and its input stays.
    const typing = depart === '' && document.activeElement === byId('depart');
    if ('depart' in fields && !typing) {
      const fixed = depart !== '' && depart !== 'now';
      fill('when', fixed ? 'at' : depart);
      fill('depart', fixed ? depart : '');
      byId('depart').hidden = !fixed;
    }
    block('when', !depart && obstacles(this.#state).depart);
    byId('known-hours').checked = Boolean(known_hours);
    byId('known-hours-choice').hidden = !depart || !known_hours;
    this.#wishes.show();
    this.#options.show(fields);
  }

  /** A link holds only ids and coordinates; their names come with the reply. */
  describe(asked, trip) {
    for (const end of ENDS) this.#ends[end].describe(asked[end], trip[end]);
    this.#wishes.describe(asked.stops, trip.rows ?? []);
  }
}
