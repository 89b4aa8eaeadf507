// The page's state, kept after the # of its address, so that the address restores the view.

const FIELDS = ['from', 'to', 'category', 'via', 'view', 'background'];

// Safari throws if the address is replaced too often, as it would be during a drag.
const DELAY_MS = 150;
let timer;

export function readLink() {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(FIELDS.map((field) => [field, given.get(field) ?? '']));
}

export function linkTo(state) {
  const given = FIELDS.filter((field) => state[field]).map((field) => [field, state[field]]);
  const hash = String(new URLSearchParams(given)).replaceAll('%2C', ',').replaceAll('%2F', '/');
  return `${location.origin}${location.pathname}${hash && '#'}${hash}`;
}

export function writeLink(state) {
  clearTimeout(timer);
  timer = setTimeout(() => history.replaceState(null, '', linkTo(state)), DELAY_MS);
}
