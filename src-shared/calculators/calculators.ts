import type { Calculator } from './calculator';
import { LOOK_ANGLES } from './look-angles';
import { RAIN } from './rain';

/** Each becomes a `calc` command. */
export const CALCULATORS: Calculator[] = [LOOK_ANGLES, RAIN];
