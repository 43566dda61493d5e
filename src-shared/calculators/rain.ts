import { elevationField, rainHeightField, rainRateField, tiltField } from '../propagation/path-prediction';
import {
  MAX_PERCENT,
  MIN_FREQUENCY_HZ,
  MIN_PERCENT,
  rainAttenuationDb,
  rainCaveats,
  rainPath,
} from '../propagation/rain-attenuation';
import { parseDegrees } from '../units/angles';
import { parseFrequencyHz, parseNumber, parseQuantity } from '../units/parse';
import { defineCalculator } from './calculator';
import { rangeOf } from './fields';
import { step } from './figures';
import { HEIGHT_FIELD, LATITUDE_FIELD } from './site-fields';

const BARE_GIGAHERTZ_BELOW = 1000;

export const RAIN = defineCalculator({
  name: 'rain',
  title: 'Rain attenuation',
  summary: 'the rain attenuation exceeded for a share of an average year (ITU-R P.618-13)',
  fields: {
    latitudeDeg: LATITUDE_FIELD,
    heightKm: HEIGHT_FIELD,
    rainHeightKm: {
      flag: 'rain-height-km',
      known: 'rainHeightKm',
      label: 'Rain height',
      unit: 'km',
      hint: 'above sea level',
      parse: (text: string) => parseQuantity(text, 'km'),
      range: rainHeightField,
    },
    frequencyHz: {
      flag: 'frequency',
      known: 'frequencyHz',
      label: 'Frequency',
      unit: 'Hz',
      hint: `such as 14.25G; a bare number under ${BARE_GIGAHERTZ_BELOW} is in GHz`,
      parse: (text: string) =>
        parseFrequencyHz(text, (parseNumber(text) ?? Infinity) < BARE_GIGAHERTZ_BELOW ? 1e9 : 1),
      range: rangeOf(
        MIN_FREQUENCY_HZ,
        1000e9,
        'Enter a frequency from 1 to 1000 GHz, the range of ITU-R P.838, such as 14.25G or 14250M.',
      ),
    },
    elevationDeg: {
      flag: 'elevation',
      known: 'elevationDeg',
      label: 'Elevation',
      unit: '°',
      hint: 'of the path to the satellite',
      parse: parseDegrees,
      range: elevationField,
    },
    tiltDeg: {
      flag: 'tilt',
      known: 'tiltDeg',
      label: 'Polarisation tilt',
      unit: '°',
      hint: '0 horizontal, 90 vertical, 45 circular',
      parse: parseDegrees,
      range: tiltField,
    },
    rainRateMmPerH: {
      flag: 'rain-rate',
      known: 'rainRateMmPerH',
      label: 'Rain rate',
      unit: 'mm/h',
      hint: 'exceeded for 0.01 % of an average year',
      parse: (text: string) => parseQuantity(text, 'mm/h'),
      range: rainRateField,
    },
    percent: {
      flag: 'percent',
      label: 'Time exceeded',
      unit: '%',
      hint: '0.1 for an availability of 99.9 %',
      parse: (text: string) => parseQuantity(text, '%'),
      range: rangeOf(
        MIN_PERCENT,
        MAX_PERCENT,
        `Enter from ${MIN_PERCENT} to ${MAX_PERCENT} % of the year, the range of ITU-R P.618; 0.1 is an availability of 99.9 %.`,
      ),
    },
  },
  calculate({ percent, ...link }) {
    const path = rainPath(link);
    const attenuationDb = step(
      `Attenuation exceeded for ${percent} %`,
      'A₀.₀₁ scaled to p, P.618 step 10',
      rainAttenuationDb(link, percent),
      'dB',
      2,
    );
    return {
      results: { attenuationDb },
      steps: [
        step(
          'Slant path in rain',
          'Ls = (hR − hs) / sin θ, on a curved Earth below 5°',
          path.slantKm,
          'km',
          3,
        ),
        step('Its length over ground', 'LG = Ls · cos θ', path.groundKm, 'km', 3),
        step('Coefficient', 'k, from P.838', path.k, '', 5),
        step('Exponent', 'α, from P.838', path.alpha, '', 4),
        step('Specific attenuation', 'γ = k · R^α', path.dbPerKm, 'dB/km', 3),
        step('Horizontal reduction', 'r, P.618 step 6', path.horizontalFactor, '', 3),
        step('Vertical adjustment', 'v, P.618 step 7', path.verticalFactor, '', 3),
        step('Effective path', 'LE = LR · v', path.effectiveKm, 'km', 3),
        step('Reference attenuation', 'A₀.₀₁ = γ · LE', path.referenceDb, 'dB', 2),
        attenuationDb,
      ],
      notes: rainCaveats(link),
    };
  },
});
