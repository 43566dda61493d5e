import { protocol } from 'electron';
import { builtFile } from '../built-files';
import { contentSecurityPolicy } from '../content-security';
import { PageFiles } from '../page-files';

const SCHEME = 'app';
export const APP_URL = `${SCHEME}://clearsky/`;

/** Must run before the app is ready. A scheme of our own gives the page an origin without the powers of file:. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

async function respond(files: PageFiles, { url }: Request): Promise<Response> {
  const file = url.startsWith(APP_URL) ? await files.at(new URL(url).pathname) : null;
  if (!file) return new Response('Not found', { status: 404 });
  return new Response(file.body, {
    headers: {
      ...file.headers,
      'content-security-policy': contentSecurityPolicy("'none'"),
      'x-content-type-options': 'nosniff',
    },
  });
}

export function serveRenderer(): void {
  const files = new PageFiles(builtFile('renderer'));
  protocol.handle(SCHEME, (request) => respond(files, request));
}
