import type { MeterCommandResults } from '@shared/api/meter-commands';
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
    'meter.resetBest': () => app.station.meter.window.memory.reset(),
    'meter.setCoPol': ({ take }) => app.station.meter.window.setCoPol(take),
    'demo.setDish': shownAtOnce((controls) => app.dish.set(controls)),
    'demo.steerDish': shownAtOnce((steps) => app.dish.turn(steps)),
    'demo.placeDish': shownAtOnce(({ place }) => app.dish.place(place)),
  };
}
