import { siteEirpDbw } from '../plan/link-figures';
import { emptyPlan } from '../plan/plan';
import { defineCalculator } from './calculator';
import { named, quantity, type NumberInput } from './fields';
import { step } from './figures';

function loss(...naming: Parameters<typeof named>): NumberInput & { fallback: number } {
  return { ...quantity(named(...naming), 0, 50, 'dB'), fallback: 0 };
}

export const EIRP = defineCalculator({
  name: 'eirp',
  title: 'EIRP from the beacon',
  summary: 'a carrier’s EIRP from its power over the beacon’s',
  fields: {
    carrierDbm: quantity(
      named('carrier-dbm', 'Carrier power', 'all of it, without the noise', 'powerDbm'),
      -250,
      150,
      'dBm',
    ),
    beaconDbm: quantity(
      named('beacon-dbm', 'Beacon level', 'read at about the same time', 'beaconDbm'),
      -250,
      150,
      'dBm',
    ),
    beaconEirpDbw: quantity(
      named('beacon-eirp-dbw', 'Beacon EIRP', 'at the centre of its beam', 'beaconEirpDbw'),
      -50,
      80,
      'dBW',
    ),
    beaconBeamOffsetDb: loss(
      'beacon-offset-db',
      'Beacon’s beam offset',
      'the site below the centre',
      'beaconBeamOffsetDb',
    ),
    beaconPolarisationLossDb: loss(
      'polarisation-loss-db',
      'Polarisation loss',
      '3 dB for circular into linear',
      'beaconPolarisationLossDb',
    ),
    beamOffsetDb: loss(
      'carrier-offset-db',
      'Carrier’s beam offset',
      'the site below the centre',
      'beamOffsetDb',
    ),
  },
  calculate({ carrierDbm, beaconDbm, beamOffsetDb, ...beacon }) {
    const eirpOf = (powerDbm: number): number =>
      siteEirpDbw({ ...emptyPlan(), ...beacon }, powerDbm, beaconDbm)!;
    const results = {
      siteEirpDbw: step('EIRP toward the site', 'the sum of these two', eirpOf(carrierDbm), 'dBW', 1),
      beamCenterEirpDbw: step(
        'EIRP at the beam centre',
        '+ the carrier’s beam offset',
        eirpOf(carrierDbm) + beamOffsetDb,
        'dBW',
        1,
      ),
    };
    return {
      results,
      steps: [
        step('Beacon as received', 'its EIRP − beam offset − polarisation loss', eirpOf(beaconDbm), 'dBW', 1),
        step('Carrier over beacon', 'carrier power − beacon level', carrierDbm - beaconDbm, 'dB', 2),
        ...Object.values(results),
      ],
      notes: ['Rain cancels. A slope in the receiver’s gain between the two frequencies does not.'],
    };
  },
});
