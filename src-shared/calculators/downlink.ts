import { rainNoiseK } from '../fade/attenuation';
import { budgetCn0DbHz, pathLossDb } from '../link/budget';
import { gOverTDbPerK } from '../receiver/noise';
import { toDb } from '../units/decibels';
import { defineCalculator, FieldFault } from './calculator';
import { named, optional, quantity, radioFrequency, SYMBOL_RATE_FIELD, SYSTEM_NOISE_FIELD } from './fields';
import { step, stepsOf, type Step } from './figures';

export const DOWNLINK = defineCalculator({
  name: 'downlink',
  title: 'Downlink budget',
  summary: 'a downlink’s C/N0 and margin, in clear sky and in rain',
  fields: {
    eirpDbw: quantity(named('eirp-dbw', 'EIRP', 'toward the site', 'eirpDbw'), -50, 120, 'dBW'),
    lossesDb: {
      ...quantity(named('losses-db', 'Other losses', 'pointing, polarisation, gases'), 0, 100, 'dB'),
      fallback: 0,
    },
    rangeKm: optional(quantity(named('range-km', 'Range', 'to the satellite', 'rangeKm'), 150, 1e9, 'km')),
    givenLossDb: optional(
      quantity(named('path-loss-db', 'Path loss', 'in place of the range'), 0, 350, 'dB'),
    ),
    frequencyHz: optional(
      radioFrequency(named('frequency', 'Frequency', 'needed with a range', 'frequencyHz')),
    ),
    systemNoiseK: optional(SYSTEM_NOISE_FIELD),
    gainDbi: optional(
      quantity(named('gain-dbi', 'Antenna gain', 'at the LNB’s input', 'gainDbi'), -20, 90, 'dBi'),
    ),
    givenGOverT: optional(quantity(named('gt', 'G/T', 'in place of the gain'), -50, 70, 'dB/K')),
    rainDb: optional(
      quantity(named('rain-db', 'Rain attenuation', 'for the budget in rain', 'rainDb'), 0, 100, 'dB'),
    ),
    mediumK: {
      ...quantity(named('medium-k', 'Rain temperature', 'Tm', 'mediumK'), 200, 320, 'K'),
      fallback: 290,
    },
    symbolRateHz: optional(SYMBOL_RATE_FIELD),
    neededDb: optional(
      quantity(
        named('needed-esn0-db', 'Es/N0 needed', 'threshold and allowance', 'neededEsN0Db'),
        -20,
        40,
        'dB',
      ),
    ),
  },
  eitherOr: [
    ['rangeKm', 'givenLossDb'],
    ['gainDbi', 'givenGOverT'],
  ],
  calculate(inputs) {
    const {
      eirpDbw,
      lossesDb,
      rangeKm,
      frequencyHz,
      systemNoiseK,
      gainDbi,
      rainDb,
      mediumK,
      symbolRateHz,
      neededDb,
    } = inputs;
    if (rangeKm !== null && frequencyHz === null)
      throw new FieldFault('frequencyHz', 'A range gives a path loss only with the frequency.');
    if (systemNoiseK === null && (gainDbi !== null || rainDb !== null))
      throw new FieldFault(
        'systemNoiseK',
        `This is needed for ${gainDbi === null ? 'the noise that rain adds' : 'G/T'}.`,
      );
    if (neededDb !== null && symbolRateHz === null)
      throw new FieldFault('symbolRateHz', 'A margin needs the symbol rate.');

    const path = step(
      'Path loss',
      rangeKm === null ? 'as given' : '20·log(4πd/λ)',
      inputs.givenLossDb ?? pathLossDb(1000 * rangeKm!, frequencyHz!),
      'dB',
      1,
    );
    const merit = step(
      'G/T',
      gainDbi === null ? 'as given' : 'G − 10·log Ts',
      inputs.givenGOverT ?? gOverTDbPerK(gainDbi!, systemNoiseK!),
      'dB/K',
      1,
    );
    const clear = step(
      'C/N0',
      'EIRP − losses + G/T − path loss + 228.6',
      budgetCn0DbHz(eirpDbw, lossesDb + path.value, merit.value),
      'dBHz',
      1,
    );

    const added =
      rainDb === null
        ? null
        : step(
            'Noise of the rain',
            'ΔT = Tm·(1 − 10^(−A/10))',
            rainNoiseK(rainDb, { systemNoiseK: systemNoiseK!, mediumK }),
            'K',
            0,
          );
    const wetMerit =
      added &&
      step(
        'G/T in rain',
        'G/T − 10·log(1 + ΔT / Ts)',
        merit.value - toDb(1 + added.value / systemNoiseK!),
        'dB/K',
        1,
      );
    const wet =
      wetMerit &&
      step(
        'C/N0 in rain',
        'with that G/T, less A',
        budgetCn0DbHz(eirpDbw, lossesDb + path.value + rainDb!, wetMerit.value),
        'dBHz',
        1,
      );

    const esN0Of = (cn0: Step | null, when: string): Step | null =>
      cn0 && symbolRateHz !== null
        ? step(`Es/N0${when}`, 'C/N0 − 10·log Rs', cn0.value - toDb(symbolRateHz), 'dB', 1)
        : null;
    const marginOf = (esN0: Step | null, when: string): Step | null =>
      esN0 && neededDb !== null
        ? step(`Margin${when}`, 'Es/N0 − Es/N0 needed', esN0.value - neededDb, 'dB', 1)
        : null;
    const [esN0Db, rainEsN0Db] = [esN0Of(clear, ''), esN0Of(wet, ' in rain')];
    const [marginDb, rainMarginDb] = [marginOf(esN0Db, ''), marginOf(rainEsN0Db, ' in rain')];
    return {
      results: { cn0DbHz: clear, esN0Db, marginDb, rainCn0DbHz: wet, rainEsN0Db, rainMarginDb },
      steps: stepsOf(path, merit, clear, esN0Db, marginDb, added, wetMerit, wet, rainEsN0Db, rainMarginDb),
      notes: ['This is the downlink alone. Noise from the uplink and interference lower a carrier further.'],
    };
  },
});
