import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; " +
  "require-trusted-types-for 'script'; trusted-types bindable-props";

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

const servers: http.Server[] = [];

afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** Serves files on loopback under a strict Content-Security-Policy, or the one in the query's `policy`. */
export async function serve(read: (name: string) => string | Buffer | undefined) {
  const server = http.createServer((request, response) => {
    const url = new URL(request.url!, 'http://localhost');
    const name = url.pathname.slice(1) || 'index.html';
    const content = read(name);
    response.writeHead(content === undefined ? 404 : 200, {
      'content-type': `${TYPES[path.extname(name)] ?? 'text/plain'}; charset=utf-8`,
      'content-security-policy': url.searchParams.get('policy') ?? STRICT_POLICY,
    });
    response.end(content);
  });
  servers.push(server);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
