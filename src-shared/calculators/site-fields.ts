import { numberField } from '../setup/fields';
import { parseCoordinateDeg } from '../units/angles';
import { parseQuantity } from '../units/parse';
import type { NumberInput } from './fields';

export const LATITUDE_FIELD: NumberInput = {
  flag: 'lat',
  known: 'latitudeDeg',
  label: 'Latitude',
  unit: '°',
  hint: 'north is positive, as 48.2 or 33.9S',
  parse: (text) => parseCoordinateDeg(text, 'N', 'S'),
  range: numberField(-90, 90, 'degrees'),
};

export const LONGITUDE_FIELD: NumberInput = {
  flag: 'lon',
  known: 'longitudeDeg',
  label: 'Longitude',
  unit: '°',
  hint: 'east is positive, as 11.6 or 30W',
  parse: (text) => parseCoordinateDeg(text, 'E', 'W'),
  // Operators also give slots as 0 to 360° east.
  range: numberField(-180, 360, 'degrees'),
};

export const HEIGHT_FIELD: NumberInput = {
  flag: 'height-km',
  known: 'heightKm',
  label: 'Station height',
  unit: 'km',
  hint: 'above sea level',
  parse: (text) => parseQuantity(text, 'km'),
  range: numberField(-0.5, 9, 'km'),
};
