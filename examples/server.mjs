// An HTTP service that converts columns of coordinates. docs/servers.md explains its choices.
// Usage: node examples/server.mjs, with PORT, HOST and THREADS in the environment if wanted.
import { createServer } from 'node:http';
import { configure, GeographicError, geodesic, mgrs, Status, utm } from 'geographiclib-native';

const { PORT = '8080', HOST = '127.0.0.1', THREADS } = process.env;
if (THREADS) configure({ threads: Number(THREADS) });

/** Parsing and writing JSON block the event loop, so a body is kept small. */
const maxBytes = 1 << 20;
const codes = Object.keys(Status);

/** @type {Map<string | undefined, (columns: any, options: any) => Promise<any>>} */
const routes = new Map(
  Object.entries({
    '/utm/forward': utm.forwardAsync,
    '/utm/reverse': utm.reverseAsync,
    '/mgrs/forward': mgrs.forwardAsync,
    '/mgrs/reverse': mgrs.reverseAsync,
    '/geodesic/inverse': geodesic.inverseAsync,
  }),
);

/**
 * Reads to the end even when the body is too long, so that the client gets its answer.
 * @param {import('node:http').IncomingMessage} request
 * @returns {Promise<string | undefined>}
 */
async function readBody(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= maxBytes) chunks.push(chunk);
  }
  return size <= maxBytes ? Buffer.concat(chunks).toString() : undefined;
}

/**
 * An object can claim any `length`, and so make a small request allocate a large result.
 * @param {unknown} column
 */
const isPlain = (column) => column === null || typeof column !== 'object' || Array.isArray(column);

/**
 * @param {import('node:http').IncomingMessage} request
 * @param {AbortSignal} signal
 * @returns {Promise<[status: number, body: object]>}
 */
async function answer(request, signal) {
  const convert = routes.get(request.url);
  if (!convert) return [404, { error: `the paths are ${[...routes.keys()].join(', ')}` }];
  if (request.method !== 'POST') return [405, { error: 'use POST' }];
  const body = await readBody(request);
  if (body === undefined) return [413, { error: `a body may have ${maxBytes} bytes` }];
  try {
    const columns = JSON.parse(body);
    if (!Object.values(columns ?? {}).every(isPlain))
      return [400, { error: 'a column must be an array or one value' }];
    const { status, errorCount, ...outputs } = await convert(columns, { onError: 'mask', signal });
    const errors = [...status].flatMap((value, row) => (value ? { row, code: codes[value] } : []));
    const arrays = Object.entries(outputs).map(([name, column]) => [name, [...column]]);
    return [200, { ...Object.fromEntries(arrays), errors }];
  } catch (error) {
    const isTheClients =
      error instanceof SyntaxError ||
      error instanceof TypeError ||
      (error instanceof GeographicError && error.code in Status);
    if (isTheClients) return [400, { error: error.message }];
    throw error;
  }
}

const server = createServer(async (request, response) => {
  // A client that leaves cancels its job.
  const controller = new AbortController();
  response.on('close', () => controller.abort());
  const [status, body] = await answer(request, controller.signal).catch((error) => {
    if (!controller.signal.aborted) console.error(error);
    return /** @type {const} */ ([500, { error: 'internal error' }]);
  });
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});

server.listen(Number(PORT), HOST, () => {
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  console.log(`Listening on http://${HOST}:${port}`);
});
process.once('SIGTERM', () => server.close());
