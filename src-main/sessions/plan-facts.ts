import type { Channel, Plan, PlannedCarrier } from '@shared/plan/plan';
import type { ReceivePath } from '@shared/setup/setup';
import { formatFrequency } from '@shared/units/format';
import { detail, exact, fact, hertz, yesOrNo, type Fact, type Subject } from './facts';

function carrierFacts(carrier: PlannedCarrier): Fact[] {
  return [
    fact('Symbol rate', formatFrequency(carrier.symbolRateHz, undefined, 'sym/s')),
    fact('Roll-off', exact(carrier.rollOff, '')),
    fact('MODCOD', carrier.modcod || 'not known'),
    fact('Overhead', exact(carrier.overheadPercent, '%')),
    fact('Expected power', exact(carrier.powerDbm, 'dBm')),
    fact('Power tolerance', exact(carrier.powerToleranceDb, 'dB')),
    fact('Expected EIRP', exact(carrier.eirpDbw, 'dBW')),
    fact('EIRP tolerance', exact(carrier.eirpToleranceDb, 'dB')),
    fact('Beam offset', exact(carrier.beamOffsetDb, 'dB')),
    fact('Frequency tolerance', hertz(carrier.frequencyToleranceHz)),
    fact('Bandwidth tolerance', exact(carrier.bandwidthTolerancePercent, '%')),
    fact('Least margin', exact(carrier.minMarginDb, 'dB')),
    fact('Alarmed', yesOrNo(carrier.alarmed)),
  ];
}

const bandwidth = ({ bandwidthHz }: Channel): Fact => fact('Bandwidth', hertz(bandwidthHz));

/** The plan in brief, and each of its entries as a detail. */
export function planSubjects(path: ReceivePath, plan: Plan): Subject[] {
  const entry = (noun: string, item: Plan['tones'][number], facts: Fact[]): Subject => ({
    id: `plan/${path.id}/${item.id}`,
    heading: `${noun} ${item.name} on ${path.name}`,
    facts: [fact('Name', item.name), fact('Frequency', hertz(item.centerHz)), ...facts],
    isDetail: true,
  });
  return [
    {
      id: `plan/${path.id}`,
      heading: `Plan of ${path.name}`,
      facts: [
        fact('Transponders', String(plan.transponders.length)),
        fact('Carriers', String(plan.carriers.length)),
        fact('Channels', String(plan.channels.length)),
        fact('Known tones', String(plan.tones.length)),
        fact('Beacon EIRP', exact(plan.beaconEirpDbw, 'dBW', 'not given')),
        detail('Beacon’s beam offset', exact(plan.beaconBeamOffsetDb, 'dB')),
        detail('Beacon’s polarisation loss', exact(plan.beaconPolarisationLossDb, 'dB')),
        fact('Implementation allowance', exact(plan.implementationAllowanceDb, 'dB')),
        (plan.fromSimulator ? fact : detail)('For the simulator only', yesOrNo(plan.fromSimulator)),
      ],
    },
    ...plan.transponders.map((each) =>
      entry('Transponder', each, [bandwidth(each), fact('Watched', yesOrNo(each.watched))]),
    ),
    ...plan.carriers.map((each) => entry('Carrier', each, carrierFacts(each))),
    ...plan.channels.map((each) => entry('Channel', each, [bandwidth(each)])),
    ...plan.tones.map((each) => entry('Tone', each, [])),
  ];
}
