import { BER } from './ber';
import type { Calculator } from './calculator';
import { CASCADE } from './cascade';
import { DOWNLINK } from './downlink';
import { BENCH_EB_N0, EB_N0 } from './ebn0';
import { EIRP } from './eirp';
import { GAIN } from './gain';
import { LOOK_ANGLES } from './look-angles';
import { RAIN } from './rain';
import { SYMBOL_RATE } from './symbol-rate';
import { TRANSMIT_POWER } from './transmit-power';
import { LNB_NOISE, SYSTEM_NOISE } from './y-factor';

export const CALCULATOR_GROUPS: Record<string, Calculator[]> = {
  Carrier: [EB_N0, BENCH_EB_N0, SYMBOL_RATE, BER, EIRP],
  Link: [DOWNLINK, TRANSMIT_POWER, RAIN, LOOK_ANGLES],
  Receiver: [CASCADE, SYSTEM_NOISE, LNB_NOISE, GAIN],
};

/** Each becomes a `calc` command and a form on the Tools screen. */
export const CALCULATORS = Object.values(CALCULATOR_GROUPS).flat();
