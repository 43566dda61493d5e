import { formatSpan } from '@shared/antenna/rotator';
import { formatHostAndPort } from '@shared/instruments/instrument-url';
import type { InstrumentSetup } from '@shared/setup/setup';
import type { SetupParts } from './format';

export function countOf(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Says what will be connected to and sent, since that begins with the import. */
function describeInstrument({ url, enabled, startupCommands }: InstrumentSetup): string {
  const commands = startupCommands.length > 0 ? `, sent ${startupCommands.join(' ')}` : '';
  return `${url}${enabled ? commands : ' (off)'}`;
}

const ofPaths = (byPath: object): string =>
  Object.keys(byPath).length === 0 ? 'defaults' : `set for ${countOf(Object.keys(byPath).length, 'path')}`;

export const PART_WORDS: {
  [Part in keyof SetupParts]: [title: string, (value: SetupParts[Part]) => string];
} = {
  setup: [
    'Set-up',
    ({ site, instruments, paths }) =>
      [
        site.name || 'unnamed site',
        countOf(paths.length, 'signal path'),
        ...instruments.map(describeInstrument),
      ].join('; '),
  ],
  plans: [
    'Plans',
    (plans) => countOf(Object.values(plans).flatMap((plan) => plan.carriers).length, 'carrier'),
  ],
  alarmRules: [
    'Alarm rules',
    ({ rules, deadbandDb }) =>
      `${countOf(Object.keys(rules).length, 'adjusted rule')}; deadband ${deadbandDb} dB`,
  ],
  fadeSettings: ['Fade settings', ofPaths],
  rainPrediction: ['Rain prediction', ofPaths],
  pointing: [
    'Pointing',
    ({ sites, satellites, dish }) =>
      `${countOf(sites.length, 'site')}; ${countOf(satellites.length, 'satellite')}; ${dish.diameterM} m dish`,
  ],
  rotator: [
    'Rotator',
    (rotator) => {
      if (!rotator) return 'none';
      const { address, limits } = rotator;
      const where = address ? formatHostAndPort(address.host, address.port) : 'practice rotator';
      return `${where}; azimuth ${formatSpan(limits.azimuth)}; elevation ${formatSpan(limits.elevation)}`;
    },
  ],
};
