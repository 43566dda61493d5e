import type { LevelCorrection } from '@shared/setup/level-correction';
import type { ReceivePath, Setup, SignalPath, TransmitPath, Uplink } from '@shared/setup/setup';
import { formatFrequency } from '@shared/units/format';
import { detail, exact, fact, hertz, yesOrNo, type Fact, type Subject } from './facts';

const LISTED_CORRECTIONS = 6;

function bearing(valueDeg: number | null, positive: string, negative: string): string {
  return valueDeg === null
    ? 'not given'
    : exact(Math.abs(valueDeg), `°${valueDeg < 0 ? negative : positive}`);
}

function correctionFacts(points: LevelCorrection): Fact[] {
  const label = 'Level correction';
  if (points.length <= LISTED_CORRECTIONS) {
    const each = points.map((point) => `${exact(point.correctionDb, 'dB')} at ${hertz(point.frequencyHz)}`);
    return [fact(label, each.join(', ') || 'none')];
  }
  const levelsDb = points.map((point) => point.correctionDb);
  const range = `${exact(Math.min(...levelsDb), '')} to ${exact(Math.max(...levelsDb), 'dB')}`;
  return [
    fact(
      label,
      `${points.length} points, ${range}, between ${hertz(points[0]!.frequencyHz)} and ${hertz(points.at(-1)!.frequencyHz)}`,
    ),
    ...points.map((point) =>
      detail(`Correction at ${hertz(point.frequencyHz)}`, exact(point.correctionDb, 'dB')),
    ),
  ];
}

function receiveFacts({ satellite, satelliteLongitudeDeg, view, beacon }: ReceivePath): Fact[] {
  return [
    fact('Satellite', satellite || 'not given'),
    fact('Orbital position', bearing(satelliteLongitudeDeg, 'E', 'W')),
    fact('View', `${hertz(view.spanHz)} around ${hertz(view.centerHz)}`),
    fact('RBW', hertz(view.rbwHz, 'automatic')),
    fact('VBW', hertz(view.vbwHz, 'off')),
    fact('Reference level', exact(view.referenceLevelDbm, 'dBm')),
    fact('Sweeps averaged', String(view.averages)),
    fact('Beacon', beacon ? `${hertz(beacon.frequencyHz)} ±${hertz(beacon.searchSpanHz / 2)}` : 'none'),
  ];
}

function transmitFacts(path: TransmitPath): Fact[] {
  return [
    fact('Reference level', exact(path.referenceLevelDbm, 'dBm')),
    fact('Intermodulation limit', exact(path.intermodLimitDb, 'dB')),
  ];
}

function maskSubject(path: TransmitPath, uplink: Uplink): Subject {
  const points = uplink.maskPoints.map(
    (point) => `${exact(point.levelDb, 'dB')} at ${hertz(point.offsetHz)}`,
  );
  const ifGiven = (label: string, value: string): Fact => (value === 'none' ? detail : fact)(label, value);
  return {
    id: `mask/${path.id}/${uplink.id}`,
    heading: `Mask of ${uplink.name} on ${path.name}`,
    facts: [
      detail('Name', uplink.name),
      fact('Frequency', hertz(uplink.centerHz)),
      fact('Bandwidth', hertz(uplink.bandwidthHz)),
      ifGiven(
        'Symbol rate',
        uplink.symbolRateHz === null
          ? 'none'
          : `${formatFrequency(uplink.symbolRateHz, undefined, 'sym/s')}, roll-off ${uplink.rollOff}`,
      ),
      fact('Shoulder limit', exact(uplink.shoulderLimitDb, 'dB')),
      ifGiven('Mask points', points.join(', ') || 'none'),
      ifGiven('Least power', exact(uplink.minPowerDbm, 'dBm')),
      ifGiven('Most power', exact(uplink.maxPowerDbm, 'dBm')),
      ifGiven('Lower edge', hertz(uplink.lowerEdgeHz)),
      ifGiven('Upper edge', hertz(uplink.upperEdgeHz)),
    ],
  };
}

export function pathSubjects({ instruments }: Setup, path: SignalPath): Subject[] {
  const isReceive = path.direction === 'receive';
  const facts = [
    detail('Name', path.name),
    fact('Analyzer', instruments.find(({ id }) => id === path.instrumentId)!.name),
    fact('LO', path.loHz === 0 ? 'none' : `${hertz(path.loHz)}${path.inverted ? ', inverted' : ''}`),
    fact('Level offset', exact(path.levelOffsetDb, 'dB')),
    ...correctionFacts(path.correction),
    ...(isReceive ? receiveFacts(path) : transmitFacts(path)),
  ];
  return [
    { id: `path/${path.id}`, heading: `${isReceive ? 'Receive' : 'Transmit'} path ${path.name}`, facts },
    ...(isReceive ? [] : path.uplinks.map((uplink) => maskSubject(path, uplink))),
  ];
}

export function stationSubjects({ site, instruments }: Setup): Subject[] {
  return [
    {
      id: 'site',
      heading: 'Site',
      facts: [
        fact('Name', site.name || 'not given'),
        fact('Latitude', bearing(site.latitudeDeg, 'N', 'S')),
        fact('Longitude', bearing(site.longitudeDeg, 'E', 'W')),
        fact('Height', exact(site.heightM, 'm', 'not given')),
      ],
    },
    ...instruments.map(({ id, name, url, enabled, startupCommands }) => ({
      id: `analyzer/${id}`,
      heading: `Analyzer ${name}`,
      facts: [
        detail('Name', name),
        fact('Address', url),
        fact('In use', yesOrNo(enabled)),
        fact('Start-up commands', startupCommands.join('  ') || 'none'),
      ],
    })),
  ];
}
