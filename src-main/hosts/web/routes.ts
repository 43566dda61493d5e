import type { FastifyInstance } from 'fastify';
import type { Application } from '../../application';
import type { PageFiles } from '../page-files';
import type { Audience } from './audience';
import type { Door } from './door';
import { addExportRoutes } from './export-routes';
import { HttpError } from './http-error';

/**
 * Who may use each route; one that is not listed is refused. The page's own files hold nothing of the
 * station and show the sign-in. The socket asks for the sign-in itself, and then checks each command.
 */
export const ROUTE_ACCESS: Record<string, 'anyone' | 'account' | undefined> = {
  '/*': 'anyone',
  '/session': 'anyone',
  '/api': 'anyone',
  '/healthz': 'account',
  '/metrics': 'account',
  '/export': 'account',
  '/export/:taskId': 'account',
};

export function addPageRoute(server: FastifyInstance, files: PageFiles): void {
  server.get('/*', async (request, reply) => {
    const file = await files.at(request.url.split('?')[0]!);
    if (!file) throw new HttpError(404, 'There is no such page.');
    return reply.headers(file.headers).send(file.body);
  });
}

export function addRoutes(
  server: FastifyInstance,
  application: Application,
  door: Door,
  audience: Audience,
): void {
  server.get('/api', { websocket: true }, (socket, request) =>
    audience.admit(socket, door.accessOf(request)),
  );

  server.post('/session', async (request, reply) => {
    await door.signIn(request, reply);
    return reply.code(204).send();
  });

  server.delete('/session', (request, reply) => {
    door.signOut(request, reply);
    audience.review();
    return reply.code(204).send();
  });

  server.get('/healthz', () => {
    const { links, loggingProblem } = application.state;
    return {
      ok: loggingProblem === null && links.every((link) => link.status !== 'lost'),
      sweeps: links.reduce((sum, link) => sum + link.sweeps, 0),
    };
  });

  server.get('/metrics', async (_, reply) => {
    // Most stations are never scraped, and need not wait for its library at the start.
    const { renderMetrics } = await import('../../outputs/metrics');
    const { station, outputs } = application;
    const { contentType, text } = await renderMetrics(station, outputs.status, audience.size);
    return reply.type(contentType).send(text);
  });

  addExportRoutes(server, application);
}
