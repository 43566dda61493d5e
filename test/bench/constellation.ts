import { recoverSymbols } from '@shared/scope/recovery/recover-symbols';
import { MODULATIONS } from '@shared/scope/results';
import { modulatedSignal, OTHER_KINDS, SAMPLE_RATE_HZ, type SignalPlan } from '../support/modulated-signal';
import { Random } from '../support/synthetic-trace';
import { report } from './report';

const random = new Random(7);
let slowestMs = 0;

function recover(plan: SignalPlan, symbolRateHz: number | null = null) {
  const samples = modulatedSignal(plan);
  const before = process.cpuUsage();
  const found = recoverSymbols(samples, { from: 0, to: samples.count }, { symbolRateHz, modulation: null });
  slowestMs = Math.max(slowestMs, process.cpuUsage(before).user / 1000);
  return found;
}

function anyChannel(symbols: number) {
  const rollOff = random.pick([0.05, 0.1, 0.2, 0.25, 0.35, 0.42, 0.6, 1, 'rectangular'] as const);
  return {
    symbols,
    rollOff,
    // With fewer samples, the edges of rectangular pulses alias and the signal itself is below its Es/N0.
    samplesPerSymbol: rollOff === 'rectangular' ? random.uniform(16, 30) : random.logUniform(2.05, 30),
    carrier: random.uniform(-0.5, 0.5),
    drift: random.uniform(-1, 1) * 3e-7 * symbols,
    seed: Math.floor(random.uniform(0, 1e9)),
  };
}

function merErrorsDb(plans: SignalPlan[]) {
  return plans.map((plan) => {
    const found = recover(plan);
    return found.modulation === plan.kind ? Math.abs(found.merDb - plan.esN0Db) : null;
  });
}

const repeat = <Item>(times: number, make: () => Item[]) => Array.from({ length: times }, make).flat();
const missed = (errors) => errors.filter((error) => error === null).length;

const carriers = merErrorsDb(
  repeat(4, () =>
    MODULATIONS.flatMap((kind) => [10, 15, 20, 25].map((esN0Db) => ({ ...anyChannel(4000), kind, esN0Db }))),
  ),
);
report(`PSK carriers not recognised, of ${carriers.length}`, missed(carriers), { atMost: 0 });
report('Worst MER error, dB', Math.max(...carriers), { atMost: 0.5 });

const bursts = merErrorsDb(
  repeat(25, () =>
    [10, 15, 20, 25].map((esN0Db) => ({
      ...anyChannel(300),
      rollOff: 0.35,
      samplesPerSymbol: 32 / 3,
      kind: 'QPSK' as const,
      esN0Db,
    })),
  ),
);
report(`QPSK bursts of 300 symbols not recognised, of ${bursts.length}`, missed(bursts), { atMost: 2 });
// The noise in 300 symbols is itself 0.25 dB rms from its mean.
report('Their MER error, dB rms', Math.hypot(...bursts) / Math.sqrt(bursts.length - missed(bursts)), {
  atMost: 0.35,
});

const others = OTHER_KINDS.flatMap((kind) =>
  [300, 1500].flatMap((symbols) =>
    [6, 12, 18, 30].flatMap((esN0Db) => {
      const plan = {
        ...anyChannel(symbols),
        kind,
        esN0Db,
        fskIndex: random.pick([0.7, 1, 2]),
        samplesPerSymbol: random.uniform(5, 12),
      };
      const rateHz = SAMPLE_RATE_HZ / plan.samplesPerSymbol;
      return [null, rateHz].map((typedHz) => ({ found: recover(plan, typedHz), rateHz }));
    }),
  ),
);
const guesses = others.filter(({ found }) => found.modulation !== 'unknown');
const falseRates = others.filter(
  ({ found, rateHz }) => Math.abs((found.symbolRateHz ?? rateHz) / rateHz - 1) > 0.015,
);
report(`Other signals taken for PSK, of ${others.length}`, guesses.length, { atMost: 0 });
report('Other signals given a false rate', falseRates.length, { atMost: 0 });

for (const samplesPerSymbol of [2.1, 16, 300])
  recover({ kind: '8PSK', samplesPerSymbol, symbols: Math.ceil(2 ** 18 / samplesPerSymbol) });
report('Slowest call, ms of processor time', slowestMs, { atMost: 1500 });
