import type { MeterCommandResults } from '@shared/api/meter-commands';
import { UserError } from '@shared/errors';
import type { Application } from '../application';
import type { CommandHandlers } from './handlers';

export function meterHandlers(app: Application): Pick<CommandHandlers, keyof MeterCommandResults> {
  const shownAtOnce =
    <Input>(action: (input: Input) => unknown) =>
    (input: Input): void => {
      action(input);
      app.publishState();
    };
  return {
    'meter.start': shownAtOnce(({ pathId, target }) => app.station.meter.start(pathId, target)),
    'meter.stop': shownAtOnce(() => app.station.meter.stop()),
    'meter.resetBest': () => void (app.station.meter.memory.bestDbm = null),
    'meter.setCoPol': ({ take }) => {
      const { memory } = app.station.meter;
      if (take && memory.lastingDbm === null)
        throw new UserError('There is no steady signal to take as the co-polar level.');
      memory.setCoPol(take ? memory.lastingDbm : null);
    },
    'demo.setDish': shownAtOnce((controls) => app.dish.set(controls)),
    'demo.steerDish': shownAtOnce((steps) => app.dish.turn(steps)),
    'demo.placeDish': shownAtOnce(({ place }) => app.dish.place(place)),
  };
}
