// Checks the magnetic field against the test values published with WMM2025. Exits 1 on a miss.
import { magneticField } from '@shared/pointing/magnetic';
import { readFileSync } from 'node:fs';
import { reportWorst } from './published-rows';

const errors = readFileSync('../shared/data/reference/WMM2025_TEST_VALUES.txt', 'utf8')
  .split('\n')
  .filter((line) => /^\s*\d/.test(line))
  .map((line) => {
    const [year, heightKm, latitudeDeg, longitudeDeg, declinationDeg, , horizontalNt] = line
      .trim()
      .split(/\s+/)
      .map(Number);
    const [startMs, endMs] = [0, 1].map((years) => Date.UTC(Math.floor(year) + years, 0));
    const field = magneticField(
      { latitudeDeg, longitudeDeg, heightKm },
      startMs + (year % 1) * (endMs - startMs),
    );
    return { deg: field.declinationDeg - declinationDeg, nt: field.horizontalNt - horizontalNt };
  });
// The declinations are printed to 0.01°.
reportWorst(
  'Magnetic declination',
  errors.map(({ deg }) => deg),
  0.01,
  'degrees',
);
reportWorst(
  'Horizontal field',
  errors.map(({ nt }) => nt),
  0.1,
  'nT',
);
