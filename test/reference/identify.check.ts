// Checks satellite identification on real scans: two of 5.0°W at different resolutions, and one of 30.0°W.
import { compareSpectra } from '@shared/identify/compare';
import { UNKNOWN_SETTINGS } from '@shared/spectrum/trace';
import { numberRows } from './published-rows';

function scan(name: string) {
  const rows = numberRows(`spectra/${name}MHz.csv`);
  const startHz = rows[0].frequency_hz;
  const stepHz = (rows.at(-1).frequency_hz - startHz) / (rows.length - 1);
  const levels = Float32Array.from(rows, (row) => row.level_db);
  return {
    name,
    startHz,
    stepHz,
    levels,
    unit: 'dB',
    settings: UNKNOWN_SETTINGS,
    overloaded: null,
    timeMs: null,
  };
}

function check(live, saved, matches: boolean) {
  const { outcome, agreement, agreeingEdges } = compareSpectra(live, saved);
  const passes = (outcome === 'match') === matches;
  console.log(
    `${passes ? 'ok  ' : 'MISS'} ${live.name} against ${saved.name}: ${outcome}, ${agreeingEdges} edges, ${Math.round(100 * agreement)} %`,
  );
  if (!passes) process.exitCode = 1;
}

const [whole, part, other] = ['5.0W_H_10700-12750', '5.0W_H_11417-11706', '30.0W_H_10700-11188'].map(scan);
const moved = (trace, byMhz) => ({
  ...trace,
  name: `${trace.name} moved ${byMhz} MHz`,
  startHz: trace.startHz + byMhz * 1e6,
});
for (const [a, b, matches] of [
  [part, whole, true],
  [moved(part, 3), whole, true],
  [other, whole, false],
  [other, part, false],
]) {
  check(a, b, matches);
  check(b, a, matches);
}

// Laid anywhere over the other satellite's band, 30.0°W must still not match.
const outcomes = Array.from({ length: 360 }, (_, step) => moved(other, 5 * step)).flatMap((trace) =>
  [whole, part].map((saved) => compareSpectra(trace, saved).outcome),
);
const wrong = outcomes.filter((outcome) => outcome === 'match').length;
console.log(
  `${wrong === 0 ? 'ok  ' : 'MISS'} 30.0W moved across 5.0W: ${wrong} matches in ${outcomes.length} comparisons`,
);
if (wrong > 0) process.exitCode = 1;
