// Talks to the server. An answer is a stream of events, one JSON object to a line; aborting a request cancels its work.

const LOST = 'The server does not answer. Start `fvweld serve` again, and open the new address.';

async function* eventsOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    const lines = (rest + part.value).split('\n');
    rest = lines.pop();
    yield* lines.map(line => JSON.parse(line));
  }
}

/** Yields each event. The last is "done" or "failure", unless the request is aborted: nothing is yielded after that. */
export async function* ask(path, request, signal) {
  let text = LOST;
  try {
    const response = await fetch(path, { method: 'POST', body: JSON.stringify(request), signal });
    if (!response.ok) {
      text = await response.text();
    }

    for await (const event of response.ok ? eventsOf(response) : []) {
      if (signal?.aborted) {
        return;
      }

      yield event;
      if (event.event === 'done' || event.event === 'failure') {
        return;
      }
    }
  } catch {
    // A broken connection is reported below.
  }

  if (!signal?.aborted) {
    yield { event: 'failure', problems: [{ key: '', text }] };
  }
}
