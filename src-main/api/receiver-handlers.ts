import type { ReceiverCommandResults } from '@shared/api/receiver-commands';
import type { Application } from '../application';
import type { Station } from '../monitoring/station';
import { YFactorWork } from '../receiver/y-factor-work';
import type { CommandHandlers } from './handlers';

/** Every viewer of a station shares one. It has no timer, so it can simply go when its station does. */
const works = new WeakMap<Station, YFactorWork>();

export function receiverHandlers(app: Application): Pick<CommandHandlers, keyof ReceiverCommandResults> {
  function work(): YFactorWork {
    const { station, clock } = app;
    if (!works.has(station))
      works.set(station, new YFactorWork(station, clock, station.kind === 'demo' ? app.dish : null));
    return works.get(station)!;
  }
  return {
    'receiver.status': ({ pathId }) => work().status(pathId),
    'receiver.start': ({ pathId, method, centerHz }) => work().start(pathId, method, centerHz),
    'receiver.keepAlive': ({ pathId }) => work().keepAlive(pathId),
    'receiver.read': ({ pathId, step }) => work().read(pathId, step),
    'receiver.save': ({ pathId, inputs }) => ({ fadeSystemNoiseK: work().save(pathId, inputs) }),
    'receiver.finish': ({ pathId }) => work().finish(pathId),
  };
}
