import { MEAN_METHOD } from '../describe-export';

/** In short what docs/beacon.md, carriers.md, plan.md, transmit.md and fades.md say in full. */
export const METHODS: [subject: string, method: string][] = [
  [
    'Levels',
    'The analyzer’s readings with the path’s offset and correction, so they are as accurate as those. An uncalibrated receiver gives relative levels in dB. Nothing is logged from an overloaded sweep.',
  ],
  [
    'Beacon',
    'The level is the peak of a parabola through the top three points, less the noise. N0 is the mean power of the quietest part of the window over the noise bandwidth, and C/N0 is the level less N0.',
  ],
  [
    'Carriers',
    'The shapes of all carriers and the floor are fitted to the spectrum together. Es/N0 is the fitted C/N; no signal is demodulated. The margin is Es/N0 less the MODCOD’s threshold and the modem allowance. EIRP comes from the carrier’s power against the beacon’s and the beacon’s stated EIRP.',
  ],
  [
    'Transmit mask',
    'A shoulder is the mean density within the carrier’s bandwidth B, less that in the channel of 0.7 B beside its slot. The margin is the distance to the shoulder limit, or to the path’s own mask points. Near the analyzer’s floor both are bounds, and the true figures may be better.',
  ],
  [
    'Fades',
    'The depth is the beacon’s fall from its clear-sky reference. An event begins when rain has been 1 dB deep for 2 s, or another cause 1.25 dB, and ends after 10 s under half that. The cause is inferred. “≥” means that the beacon was lost, and “>” that the end was not seen.',
  ],
  ['Means', `${MEAN_METHOD} A time without readings counts for nothing, and is never filled in.`],
];
