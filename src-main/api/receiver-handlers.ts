import type { ReceiverCommandResults } from '@shared/api/receiver-commands';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function receiverHandlers(app: Application): Pick<CommandHandlers, keyof ReceiverCommandResults> {
  return {
    'receiver.status': ({ pathId }) => app.yFactor.status(pathId),
    'receiver.start': ({ pathId, method, centerHz }) => app.yFactor.start(pathId, method, centerHz),
    'receiver.keepAlive': ({ pathId }) => app.yFactor.keepAlive(pathId),
    'receiver.read': ({ pathId, step }) => app.yFactor.read(pathId, step),
    'receiver.save': ({ pathId, inputs }) => ({ fadeSystemNoiseK: app.yFactor.save(pathId, inputs) }),
    'receiver.finish': ({ pathId }) => app.yFactor.finish(pathId),
  };
}
