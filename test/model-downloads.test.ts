// Every server and proxy here is our own, on the loopback address.
import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { proxyFor } from '../dist/internals.js';
import { archive, filesIn, installed } from './support/model-archives';
import { root, scratchFolder } from './support/shared';

const done = { code: 0, files: installed };
const failed = (message) => ({ code: 1, files: [], output: expect.stringMatching(message) });
const basic = (pair) => `Basic ${Buffer.from(pair).toString('base64')}`;

/** Its answers go to the requests in turn, and the last to all that remain. */
async function serve(answers, server = createServer()) {
  const requests = [];
  const answer = (request, response) => {
    requests.push({ url: request.url, ...request.headers });
    answers[Math.min(requests.length, answers.length) - 1](response, request);
  };
  server.on('request', answer).on('connect', answer).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const { port } = server.address();
  return { requests, port, host: `127.0.0.1:${port}`, url: `http://127.0.0.1:${port}` };
}

/** With none of this machine's own variables, of which some may name a proxy. */
async function install(args, env = {}) {
  const data = scratchFolder();
  const command = [join(root, 'dist/cli/main.js'), 'models', 'install', ...args, '--data', data];
  const {
    stdout,
    stderr,
    code = 0,
  } = await promisify(execFile)(process.execPath, command, { env }).catch((error) => error);
  expect(stdout + stderr).not.toMatch(/s3cret|Warning/);
  return { code, output: stdout + stderr, files: filesIn(data) };
}

let bytes: Buffer;
const theArchive = () => (bytes ??= readFileSync(archive('-cjf')));
const send =
  (status, headers = {}, body = '') =>
  (response) =>
    response.writeHead(status, headers).end(body);
const whole = (response) => response.end(theArchive());
const busy = send(503, { 'retry-after': 0 });
const silence = () => {};
const startOf = (body, etag, then) => (response) =>
  response
    .writeHead(200, { 'content-length': body.length, etag })
    .write(body.subarray(0, 400), () => then(response));
const cut = (response) => response.socket.end();
const rest = (etag) => (response) => {
  const { length } = theArchive();
  send(
    206,
    { etag, 'content-range': `bytes 400-${length - 1}/${length}` },
    theArchive().subarray(400),
  )(response);
};

test('a name is fetched from the mirror, through redirects', async () => {
  theArchive();
  const { url, requests } = await serve([send(302, { location: '/moved' }), whole]);
  expect(await install(['wmm2020', '--mirror', `${url}/`])).toMatchObject(done);
  expect(requests.map(({ url }) => url)).toEqual(['/magnetic-distrib/wmm2020.tar.bz2', '/moved']);
});

test.each([
  ['a refusal', send(404), /geoids-distrib\/egm96-5.tar.bz2: the server answered 404/, 1],
  ['a server that stays busy', busy, /after 5 attempts: the server answered 503/, 5],
  ['a web page', send(200, {}, '<!doctype html><p>Your download will start'), /is a web page/, 1],
  ['half an archive', (response) => response.end(theArchive().subarray(0, 400)), /cut short/, 1],
  ['a loop', send(302, { location: '/' }), /redirected it more than 20 times/, 21],
  ['no answer', silence, /after 2 attempts: the connection stalled/],
  [
    'a body that stops',
    (response) => startOf(theArchive(), '"a"', silence)(response),
    /after 2 attempts: the connection stalled/,
  ],
])('%s is reported', async (_, answer, message, count) => {
  theArchive();
  const { url, requests } = await serve([answer]);
  const timeout = /stalled/.test(message.source) ? ['--timeout', '0.3'] : [];
  expect(await install(['egm96-5', '--mirror', url, ...timeout])).toMatchObject(failed(message));
  if (count) expect(requests.length).toBe(count);
});

test('a download goes on from where it was cut', async () => {
  const { url, requests } = await serve([startOf(theArchive(), '"a"', cut), busy, rest('"a"')]);
  expect(await install([url])).toMatchObject(done);
  expect(requests.slice(1)).toMatchObject(
    Array(2).fill({ range: 'bytes=400-', 'if-range': '"a"' }),
  );
});

test.each([
  ['ignores the range', whole],
  ['sends part of another file', (response) => rest('"b"')(response)],
])('a download starts afresh if the server %s', async (_, answer) => {
  const older = Buffer.alloc(theArchive().length, 7);
  const { url } = await serve([startOf(older, '"a"', cut), answer, whole]);
  expect(await install([url])).toMatchObject(done);
});

test('a password goes to its own server alone', async () => {
  theArchive();
  const other = await serve([whole]);
  const own = await serve([send(302, { location: '/b' }), send(302, { location: other.url })]);
  expect(await install([`http://me:s3cret%40@${own.host}/a?token=s3cret`])).toMatchObject(done);
  expect([...own.requests, ...other.requests].map(({ authorization }) => authorization)).toEqual([
    basic('me:s3cret@'),
    basic('me:s3cret@'),
    undefined,
  ]);
});

test('no error shows a password', async () => {
  const { host, url } = await serve([send(401)]);
  for (const [args, message, env] of [
    [['wmm2020', '--mirror', `http://me:s3cret@${host}`], /answered 401/],
    [[`http://me:s3cret#/@${host}/a`], /write # as %23/],
    [[`ftp://me:s3cret@${host}/a`], /not a URL of http/],
    [[`me:s3cret@${host}/a`], /not a URL of http/],
    [[url, `--miror=http://me:s3cret@${host}`], /unknown option/],
    [[url], /HTTP_PROXY must be a URL of http/, { HTTP_PROXY: `socks5://me:s3cret@${host}` }],
  ]) {
    expect(await install(args, env)).toMatchObject(failed(message));
  }
});

test.each([
  ['localhost, 127.0.0.2,127.0.0.1:1', true],
  ['localhost, 127.0.0.1', false],
  ['127.0.0.0/8', false],
  ['*', false],
])('HTTP_PROXY with NO_PROXY=%s', async (NO_PROXY, isProxied) => {
  theArchive();
  const [server, proxy] = [await serve([whole]), await serve([whole])];
  const env = { HTTP_PROXY: `me:s3cret@${proxy.host}`, NO_PROXY };
  expect(await install([`${server.url}/a`], env)).toMatchObject(done);
  expect(server.requests.length).toBe(isProxied ? 0 : 1);
  expect(proxy.requests).toMatchObject(
    isProxied ? [{ url: `${server.url}/a`, 'proxy-authorization': basic('me:s3cret') }] : [],
  );
});

test.each([
  ['example.org', 'example.org', false],
  ['example.org', 'data.models.example.org', false],
  ['.example.org', 'example.org', false],
  ['*.Example.ORG', 'data.example.org', false],
  ['example.org:80', 'data.example.org', false],
  ['example.org:8080', 'data.example.org', true],
  ['example.org', 'counterexample.org', true],
  ['example.org', 'example.org.test', true],
  ['data.example.org', 'example.org', true],
  ['0.0.1', '127.0.0.1', true],
])('NO_PROXY=%s and the host %s', (exceptions, host, isProxied) => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('http_proxy', 'proxy.test:3128');
  vi.stubEnv('no_proxy', exceptions);
  expect(proxyFor(new URL(`http://${host}/a`))?.host).toBe(
    isProxied ? 'proxy.test:3128' : undefined,
  );
});

const refuse = (socket) => socket.end('HTTP/1.1 407 No\r\n\r\n');

test.each([
  ['http', send(407), /through the proxy 127.*the proxy answered 407/],
  [
    'https',
    (socket) => socket.resume().on('end', () => socket.end()),
    /through the proxy .* stalled/,
  ],
  ['https', (socket) => socket.end(), /again: the proxy hung up.*the proxy answered 407/s],
])('a proxy that fails %s is named (%#)', async (scheme, answer, message) => {
  const [server, proxy] = [
    await serve([send(500)]),
    await serve([answer, ...(/hung/.test(message.source) ? [refuse] : [])]),
  ];
  const env = { [`${scheme}_proxy`]: `http://me:s3cret@${proxy.host}` };
  const timeout = /stalled/.test(message.source) ? ['--timeout', '0.3'] : [];
  expect(await install([`${scheme}://${server.host}`, ...timeout], env)).toMatchObject(
    failed(message),
  );
  expect(server.requests).toEqual([]);
  expect(proxy.requests.length).toBeLessThanOrEqual(2);
});

const hasOpenssl = spawnSync('openssl', ['version']).status === 0;
if (!hasOpenssl) console.warn('Skipping the test of HTTPS_PROXY: openssl is absent');

test.runIf(hasOpenssl)('HTTPS_PROXY tunnels to a server whose certificate is checked', async () => {
  theArchive();
  const cwd = scratchFolder();
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  spawnSync('openssl', request.split(' '), { cwd });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const server = await serve([whole], createSecureServer({ key, cert }));
  const proxy = await serve([
    (socket) => {
      socket.on('error', silence).write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(connect(server.port, '127.0.0.1').on('error', silence)).pipe(socket);
    },
  ]);
  const [args, env] = [[`https://${server.host}/a`], { HTTPS_PROXY: proxy.url }];
  expect(await install(args, env)).toMatchObject(
    failed(/self-signed certificate.*\. NODE_EXTRA_CA_CERTS/),
  );
  expect(await install(args, { ...env, NODE_EXTRA_CA_CERTS: join(cwd, 'cert') })).toMatchObject(
    done,
  );
  expect(proxy.requests.map(({ url }) => url)).toEqual([server.host, server.host]);
});
