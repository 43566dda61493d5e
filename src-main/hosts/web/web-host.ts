import { createServer as createHttpServer, type RequestListener, type Server } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import cookie from '@fastify/cookie';
import websocket from '@fastify/websocket';
import type { Level } from '@shared/api/access';
import { MAX_REQUEST_BYTES } from '@shared/api/frames';
import { UserError } from '@shared/errors';
import { isLoopback } from '@shared/sharing/settings';
import fastify from 'fastify';
import type { Application } from '../../application';
import type { Listener } from '../../sharing/sharing';
import { contentSecurityPolicy } from '../content-security';
import { PageFiles } from '../page-files';
import { Audience } from './audience';
import { limitConnections } from './connection-limit';
import { Door } from './door';
import { HttpError, tooMany } from './http-error';
import { LIMITS, RATES } from './limits';
import { describeListenError, urlsOf, warningFor, type Listening } from './listening';
import { RateLimit } from './rate-limit';
import { whyForbidden } from './request-guard';
import { addPageRoute, addRoutes, ROUTE_ACCESS } from './routes';

export interface WebHostOptions {
  listening: Listening;
  rendererFolder: string;
  /** What a browser on this machine may do where no sign-in is demanded. */
  localLevel: Level;
}

export interface WebHost extends Listener {
  url: string;
}

const HEADERS = {
  'content-security-policy': contentSecurityPolicy("'self'"),
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
};

/** Requests are checked with zod, so Fastify need not load its own compilers, which are slow to start. */
function noJsonSchemas(): never {
  throw new Error('A route has a JSON schema, but no compiler is loaded for it.');
}

function createServer({ tls }: Listening, handler: RequestListener): Server {
  const { requestTimeoutMs, idleTimeoutMs } = LIMITS;
  const timeouts = {
    requestTimeout: requestTimeoutMs,
    headersTimeout: requestTimeoutMs,
    connectionsCheckingInterval: 1000,
  };
  const server = tls
    ? createHttpsServer(
        { ...timeouts, cert: tls.cert, key: tls.key, handshakeTimeout: requestTimeoutMs },
        handler,
      )
    : createHttpServer(timeouts, handler);
  return server.setTimeout(idleTimeoutMs);
}

export async function startWebHost(application: Application, options: WebHostOptions): Promise<WebHost> {
  const { listening, rendererFolder, localLevel } = options;
  const server = fastify({
    serverFactory: (handler) => createServer(listening, handler),
    schemaController: { compilersFactory: { buildValidator: noJsonSchemas, buildSerializer: noJsonSchemas } },
    bodyLimit: LIMITS.bodyBytes,
    // Behind a proxy on this machine, limits count against the address that it forwards.
    trustProxy: listening.signIn && isLoopback(listening.host) ? 'loopback' : false,
  });
  const cutConnections = limitConnections(server.server);
  const door = new Door(application, listening, localLevel);
  const requests = new RateLimit(RATES.requestsPerAddress, application.clock);

  await server.register(cookie);
  await server.register(websocket, {
    options: { maxPayload: MAX_REQUEST_BYTES },
    // A polite close would wait for a stalled viewer to answer.
    preClose(done) {
      cutConnections();
      done();
    },
  });
  server.addHook('onRequest', async (request, reply) => {
    reply.headers(HEADERS);
    const reason = whyForbidden(request.headers, listening);
    if (reason !== null) throw new HttpError(403, reason);
    if (!requests.take(request.ip)) throw tooMany('requests', 1);
    const access = ROUTE_ACCESS[request.routeOptions.url ?? ''];
    // Elsewhere an upgrade would be accepted and then left to linger.
    if (!access || (request.ws && request.routeOptions.url !== '/api'))
      throw new HttpError(404, 'There is no such page.');
    if (access === 'anyone') return;
    reply.header('cache-control', 'no-store');
    await door.admitReader(request);
  });
  server.setErrorHandler((error, _, reply) => {
    if (error instanceof HttpError)
      return reply.code(error.status).headers(error.headers).send(error.message);
    return error instanceof UserError ? reply.code(400).send(error.message) : reply.send(error);
  });
  const audience = new Audience(application);
  addPageRoute(server, new PageFiles(rendererFolder));
  addRoutes(server, application, door, audience);
  const close = (): Promise<void> => {
    audience.close();
    return server.close();
  };

  try {
    await server.listen({ host: listening.host, port: listening.port });
  } catch (error) {
    await close();
    throw new UserError(describeListenError(error, listening));
  }
  const urls = urlsOf(listening, (server.server.address() as AddressInfo).port);
  return {
    url: urls[0]!,
    problem: null,
    get status() {
      const warning = warningFor(listening, application.clock.nowMs());
      return { urls, signIn: listening.signIn, warning, viewers: audience.size };
    },
    close,
  };
}
