// Requests to the server. Addresses are relative, so the page works below a proxy's prefix.

const PATIENCE_MS = 30_000;

let profile = '';

/** Names the network of all later requests; with none, it is the server's first. */
export const useProfile = (name) => (profile = name);

/** An address with the parameters that have a value. A list repeats its parameter. */
export function address(path, parameters = {}) {
  const given = Object.entries({ ...parameters, profile })
    .flatMap(([name, values]) => [values].flat().map((value) => [name, value]))
    .filter(([, value]) => value !== '' && value != null);
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Resolves to the reply, or rejects with words for people and the status, if there was one. */
export async function get(path, parameters, signal = AbortSignal.timeout(PATIENCE_MS)) {
  let response;
  let reply;
  try {
    response = await fetch(address(path, parameters), { signal });
    reply = await response.json();
  } catch {
    throw new Error('the server does not answer. Check that beerpath serve is still running');
  }
  if (!response.ok) {
    throw Object.assign(new Error(reply.message), { status: response.status });
  }
  return reply;
}

/**
 * Wraps a task so that one run is under way at a time, and calls made meanwhile cause one more.
 * A drag then asks as fast as the server answers, and its last position is always the one shown.
 */
export function coalesced(task) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await task();
      }
    } finally {
      running = false;
    }
  };
}
