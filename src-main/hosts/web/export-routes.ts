import { createReadStream, statSync } from 'node:fs';
import { Readable } from 'node:stream';
import { exportRequestSchema } from '@shared/api/commands';
import { UserError } from '@shared/errors';
import { describeIssue } from '@shared/setup/fields';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Application } from '../../application';
import { exportSession } from '../../outputs/export/export-session';
import { findSource } from '../../outputs/export/source';
import { HttpError, tooMany } from './http-error';
import { LIMITS } from './limits';

function attach(reply: FastifyReply, file: { contentType: string; fileName: string }): FastifyReply {
  return reply
    .type(file.contentType)
    .header('content-disposition', `attachment; filename="${file.fileName}"`);
}

export function addExportRoutes(server: FastifyInstance, { dataFolder, exports }: Application): void {
  function sendFinished(taskId: string, reply: FastifyReply): FastifyReply {
    const file = exports.takeDownload(taskId);
    if (!file) throw new HttpError(404, 'The station no longer has this export. Start it again.');
    const { size } = statSync(file.path);
    const content = createReadStream(file.path).once('close', () => void file.remove());
    return attach(reply, file).header('content-length', size).send(content);
  }

  // A HEAD request would use up the one download.
  server.get<{ Params: { taskId: string } }>(
    '/export/:taskId',
    { exposeHeadRoute: false },
    (request, reply) => sendFinished(request.params.taskId, reply),
  );

  let underWay = 0;
  server.get('/export', async (request, reply) => {
    const query = exportRequestSchema.safeParse(request.query);
    if (!query.success) throw new UserError(describeIssue(query.error));
    if (underWay >= LIMITS.exports) throw tooMany('exports at once', 10);
    // A connection that closed while its password was checked would never give its place back.
    if (request.socket.destroyed) return reply.hijack();
    underWay++;
    reply.raw.once('close', () => underWay--);
    const { sessionId, format } = query.data;
    if (format === 'csv' || format === 'json') {
      const file = exportSession(dataFolder, { sessionId, format });
      return attach(reply, file).send(Readable.from(file.content()));
    }
    const taskId = exports.start(findSource(dataFolder, { sessionId }), { format }, null);
    reply.raw.once('close', () => void exports.cancel(taskId));
    // Nothing flows while the file is made.
    request.socket.setTimeout(0);
    await exports.outcome(taskId).finally(() => request.socket.setTimeout(LIMITS.idleTimeoutMs));
    return sendFinished(taskId, reply);
  });
}
