// Checks `clearsky calc rain` and P.838 against the ITU's validation rows, and exits 1 on a miss.
// Also prints the prediction beside two years measured on Alphasat, which is a figure and no target.
import { lookAngles } from '@shared/pointing/look-angles';
import { rainAttenuationDb } from '@shared/propagation/rain-attenuation';
import { roughClimate } from '@shared/propagation/rough-climate';
import { specificAttenuation } from '@shared/propagation/specific-attenuation';
import { calc, numberRows, reportWorst } from './published-rows';

const rainErrors = numberRows('reference/ITURP618-13_A_rain.csv').map((row) => {
  const { attenuationDb } = calc('rain', {
    lat: row.lat,
    'height-km': row.hs,
    'rain-height-km': row.hs + row.Ls * Math.sin((row.el * Math.PI) / 180),
    frequency: `${row.f}G`,
    elevation: row.el,
    tilt: row.tau,
    'rain-rate': row.R001,
    percent: row.p,
  });
  return attenuationDb - row.A_rain;
});
reportWorst('P.618-13 rain attenuation', rainErrors, 0.01, 'dB');

const specificErrors = numberRows('reference/ITURP838-3_rain_specific_attenuation.csv').map(
  ({ f, el, tau, R, gamma_r }) =>
    specificAttenuation({ frequencyHz: f * 1e9, elevationDeg: el, tiltDeg: tau }, R).dbPerKm - gamma_r,
);
reportWorst('P.838-3 specific attenuation', specificErrors, 1e-5, 'dB/km');

// Louvain-la-Neuve to 25° E. The data does not state the polarisation; vertical is assumed.
const site = { latitudeDeg: 50.67, longitudeDeg: 4.61, heightKm: 0.16 };
const { elevationDeg, skewDeg } = lookAngles(site, 25);
const climate = roughClimate(site.latitudeDeg);
const link = { ...site, ...climate, frequencyHz: 19.7e9, elevationDeg, tiltDeg: 90 - Math.abs(skewDeg) };
const measured = numberRows('rain-fade/alphasat_19.7GHz_ccdf.csv');
console.log(
  `Alphasat 19.7 GHz, with the default ${climate.rainRateMmPerH} mm/h and ${climate.rainHeightKm} km:`,
);
for (const percent of [1, 0.1, 0.01]) {
  const next = measured.findIndex((row) => row.percent_time_exceeded <= percent);
  const [a, b] = [measured[next - 1], measured[next]];
  const share =
    Math.log(percent / a.percent_time_exceeded) / Math.log(b.percent_time_exceeded / a.percent_time_exceeded);
  const measuredDb = a.excess_attenuation_db + share * (b.excess_attenuation_db - a.excess_attenuation_db);
  console.log(
    `  ${percent} %: measured ${measuredDb.toFixed(2)} dB, predicted ${rainAttenuationDb(link, percent).toFixed(2)} dB`,
  );
}
