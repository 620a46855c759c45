import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

/** Saved progress belongs to an address, so the port stays the same when it can. */
const USUAL_PORT = 4173;
const HOST = '127.0.0.1';
/** A link can hold a whole exercise set. */
const MAX_HEADER_BYTES = 1 << 20;

export function serve(port?: string): void {
  const fail = (message: string): void => {
    console.error(`error: ${message}`);
    process.exitCode = 1;
  };
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536))
    return fail('The port must be a number up to 65535.');
  const site = sirv(fileURLToPath(new URL(/* @vite-ignore */ '../build', import.meta.url)), {
    etag: true,
    maxAge: 0,
    // These files are named by their content.
    setHeaders: (response, path) => {
      if (path.startsWith('/_app/immutable/'))
        response.setHeader('cache-control', 'max-age=31536000, immutable');
    }
  });
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, (request, response) => {
    // Pages find their scripts relative to their own folder.
    const [, folder, search] = /^(\/[a-z]+)(\?.*)?$/.exec(request.url ?? '') ?? [];
    if (folder) response.writeHead(308, { location: `${folder}/${search ?? ''}` }).end();
    else site(request, response);
  });
  server.on('listening', () =>
    console.log(
      `Pigeonhole is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`
    )
  );
  server.on('error', (error: NodeJS.ErrnoException) =>
    port === undefined && error.code === 'EADDRINUSE'
      ? server.listen(0, HOST)
      : fail(`Cannot serve: ${error.message}`)
  );
  server.listen(Number(port ?? USUAL_PORT), HOST);
}
