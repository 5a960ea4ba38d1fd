import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/**
 * Chat completions on loopback. `reply` gives a text, or `{ status, headers, error }`, `{ choice }`, `{ raw }`,
 * `{ drop: true }` or `{ hang: true }`.
 */
export async function modelServer(
  reply: (prompt: string, count: number) => unknown = (prompt, count) => `${prompt} #${count}`,
) {
  const seen = { requests: [], mostAtOnce: 0 };
  let open = 0;
  const server = createServer(async (request, response) => {
    seen.mostAtOnce = Math.max(seen.mostAtOnce, ++open);
    response.once('close', () => open--);
    const body = await json(request);
    seen.requests.push({
      ...body,
      url: request.url,
      authorization: request.headers.authorization,
      at: performance.now(),
    });
    const given = await reply(body.messages.find(({ role }) => role === 'user').content, seen.requests.length);
    const { status = 200, headers, error, choice, raw, drop, hang } = typeof given === 'string' ? {} : given;
    if (drop) request.socket.destroy();
    if (drop || hang) return;
    const choices = [
      { index: 0, finish_reason: 'stop', message: { role: 'assistant', content: given, refusal: null }, ...choice },
    ];
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(
      raw ?? JSON.stringify(status === 200 ? { object: 'chat.completion', model: body.model, choices } : { error }),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(seen, { baseUrl: `http://127.0.0.1:${server.address().port}/v1` });
}
