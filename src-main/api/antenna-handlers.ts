import type { AntennaCommandResults } from '@shared/api/antenna-commands';
import type { Application } from '../application';
import { cutToCsv, readCutCsv } from '../files/pattern-cut';
import type { CommandHandlers } from './handlers';

export function antennaHandlers(app: Application): Pick<CommandHandlers, keyof AntennaCommandResults> {
  /** Shows a command's effect at once. */
  const shown =
    <Input>(command: (input: Input) => void | Promise<void>) =>
    async (input: Input): Promise<void> => {
      await command(input);
      app.publishState();
    };
  return {
    'pattern.read': ({ pathId }) => app.antenna.patterns.of(pathId).report(),
    'pattern.addPoint': shown(({ pathId, axis, angleDeg, levelDb }) =>
      app.antenna.addPoint(pathId, axis, angleDeg, levelDb),
    ),
    'pattern.removePoint': shown(({ pathId, axis, angleDeg }) =>
      app.antenna.patterns.of(pathId).removePoint(axis, angleDeg),
    ),
    'pattern.clear': shown(({ pathId, axis }) => app.antenna.patterns.of(pathId).change({ [axis]: null })),
    'pattern.correct': shown(({ pathId, axis, ...corrections }) =>
      app.antenna.patterns.of(pathId).amend(axis, corrections),
    ),
    'pattern.setFeedLoss': shown(({ pathId, feedLossDb }) =>
      app.antenna.patterns.of(pathId).change({ feedLossDb }),
    ),
    'pattern.readCsv': shown(({ pathId, axis, base64 }) => {
      const pattern = app.antenna.patterns.of(pathId);
      pattern.change({
        [axis]: { ...pattern.blankCut('imported'), ...readCutCsv(Buffer.from(base64, 'base64'), axis) },
      });
    }),
    'pattern.writeCsv': ({ pathId, axis }) => {
      const pattern = app.antenna.patterns.of(pathId);
      return cutToCsv(axis, pattern.cut(axis), pattern.simulated);
    },
    'pattern.follow': shown(({ pathId, axis }) => app.antenna.follow(pathId, axis)),
    'pattern.finishFollowing': shown(() => app.antenna.finishFollowing()),
    'rotator.save': shown((settings) => app.antenna.saveRotator(settings)),
    'rotator.plan': ({ pathId, motion }) => app.antenna.plan(pathId, motion),
    'rotator.start': shown((order) => app.antenna.start(order)),
    'rotator.stop': shown(() => app.antenna.stop()),
    'rotator.confirmAtRest': shown(() => app.antenna.confirmAtRest()),
  };
}
