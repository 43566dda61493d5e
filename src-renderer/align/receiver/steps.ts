import type { DishState } from '@shared/instruments/dish';
import type { YMethod, YStep } from '@shared/receiver/measurement';

export interface Instruction {
  step: YStep;
  title: string;
  text: string;
  /** What the demo's dish needs for it; null where it cannot show it. */
  practice: { load: DishState['load']; button: string };
}

const SKY = { load: 'sky', button: 'Uncover the feed' } as const;
const DIODE_OFF = { load: 'diode-off', button: 'Switch the diode off' } as const;

const UNPOWERED: Instruction = {
  step: 'unpowered',
  title: 'LNB unpowered',
  text: 'Optional: measures the analyzer’s share. Leave the cable on, switch the LNB’s supply off, read, and switch it on again.',
  practice: { load: 'unpowered', button: 'Cut the LNB’s supply' },
};

export const METHOD_NAMES: Record<YMethod, string> = { system: 'System and G/T', lnb: 'LNB' };

export const INSTRUCTIONS: Record<YMethod, Instruction[]> = {
  system: [
    {
      step: 'cold',
      title: 'Cold sky',
      text: 'In clear weather, at the working elevation. Use a frequency with no carrier, or turn the dish off the satellite. Stand clear of the feed.',
      practice: SKY,
    },
    {
      step: 'hot',
      title: 'Absorber',
      text: 'Make sure that nothing transmits from this dish. Cover the whole mouth of the feed with microwave absorber, and hold it still.',
      practice: { load: 'absorber', button: 'Cover the feed' },
    },
    {
      step: 'coldAgain',
      title: 'Sky again',
      text: 'Take the absorber away. Reading again is optional, and shows drift.',
      practice: SKY,
    },
    UNPOWERED,
  ],
  lnb: [
    {
      step: 'cold',
      title: 'Diode off',
      text: 'Make sure that nothing transmits from this dish. Fit the noise diode to the LNB’s input, switched off, and let the LNB warm up.',
      practice: { ...DIODE_OFF, button: 'Fit the diode, off' },
    },
    {
      step: 'hot',
      title: 'Diode on',
      text: 'Switch the diode on, and touch nothing else.',
      practice: { load: 'diode-on', button: 'Switch the diode on' },
    },
    {
      step: 'coldAgain',
      title: 'Diode off again',
      text: 'Optional: shows drift. Put the LNB back on the feed before you finish.',
      practice: DIODE_OFF,
    },
    UNPOWERED,
  ],
};
