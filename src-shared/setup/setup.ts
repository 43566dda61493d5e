import { z } from 'zod';
import { messageOf } from '../errors';
import { formatInstrumentUrl, parseInstrumentUrl } from '../instruments/instrument-url';
import { occupiedBandwidthHz } from '../transmit/mask';
import { checkSetup } from './checks';
import { complainTo, frequencyField, idField, nameField, numberField, textField } from './fields';
import { levelCorrectionSchema } from './level-correction';

export const MAX_AVERAGES = 64;
export const DEFAULT_SHOULDER_LIMIT_DB = 26;
export const DEFAULT_INTERMOD_LIMIT_DB = 30;
export const DEFAULT_ROLL_OFF = 0.2;
export const MAX_MASK_POINTS = 24;

const referenceLevelField = numberField(-130, 40, 'dBm');

/** A stretch of RF spectrum and how to sweep it. The reference level is at the analyzer's input. */
export const viewSchema = z.object({
  centerHz: frequencyField(1e3),
  spanHz: frequencyField(100, 50e9),
  rbwHz: frequencyField(1, 50e6).nullable(),
  vbwHz: frequencyField(1, 50e6).nullable(),
  referenceLevelDbm: referenceLevelField,
  averages: numberField(1, MAX_AVERAGES, 'sweeps').int('Enter a whole number of sweeps.'),
});

const instrumentUrlField = z
  .string()
  .max(300)
  .transform((text, context) => {
    try {
      return formatInstrumentUrl(parseInstrumentUrl(text));
    } catch (error) {
      complainTo(context)([], messageOf(error));
      return text;
    }
  });

export const instrumentSchema = z.object({
  id: idField,
  name: nameField,
  url: instrumentUrlField,
  startupCommands: z
    .array(textField(200).regex(/^[ -~]+$/, 'A command holds plain ASCII characters only.'))
    .max(20, 'Use at most 20 start-up commands.'),
  enabled: z.boolean(),
});

const beaconSchema = z.object({ frequencyHz: frequencyField(1e6), searchSpanHz: frequencyField(50e3, 10e6) });

export const ratioLimitField = numberField(5, 80, 'dB');

export const maskPointsSchema = z
  .array(z.object({ offsetHz: frequencyField(-1e9, 1e9), levelDb: numberField(-100, 6, 'dB') }))
  .max(MAX_MASK_POINTS, `Use at most ${MAX_MASK_POINTS} points.`)
  .superRefine((points, context) => {
    const complain = complainTo(context);
    points.forEach(({ offsetHz }, index) => {
      if (offsetHz < (points[index - 1]?.offsetHz ?? -Infinity)) {
        complain([index, 'offsetHz'], 'List the points by rising offset.');
      }
    });
    if (points.length > 0 && points[0]!.offsetHz === points.at(-1)!.offsetHz) {
      complain([points.length - 1, 'offsetHz'], 'A mask needs points at two offsets or more.');
    }
  });

const powerLimitField = numberField(-150, 100, 'dBm').nullable().default(null);
const edgeLimitField = frequencyField(1e6).nullable().default(null);

const uplinkSchema = z
  .object({
    id: idField,
    name: nameField,
    centerHz: frequencyField(1e6),
    /** Follows from the symbol rate and roll-off, when there is a symbol rate. */
    bandwidthHz: frequencyField(5e3, 500e6),
    symbolRateHz: frequencyField(5e3, 250e6, 'sym/s').nullable().default(null),
    rollOff: numberField(0.05, 1, '').default(DEFAULT_ROLL_OFF),
    shoulderLimitDb: ratioLimitField,
    maskPoints: maskPointsSchema.default(() => []),
    minPowerDbm: powerLimitField,
    maxPowerDbm: powerLimitField,
    lowerEdgeHz: edgeLimitField,
    upperEdgeHz: edgeLimitField,
  })
  .overwrite((uplink) =>
    typeof uplink.symbolRateHz === 'number'
      ? { ...uplink, bandwidthHz: occupiedBandwidthHz(uplink.symbolRateHz, uplink.rollOff) }
      : uplink,
  );

const pathFields = {
  id: idField,
  name: nameField,
  instrumentId: z.string(),
  loHz: frequencyField(0),
  inverted: z.boolean(),
  levelOffsetDb: numberField(-150, 150, 'dB'),
  correction: levelCorrectionSchema.default(() => []),
};

const receivePathSchema = z.object({
  ...pathFields,
  direction: z.literal('receive'),
  satellite: textField(60),
  satelliteLongitudeDeg: numberField(-180, 180, 'degrees').nullable().default(null),
  view: viewSchema,
  beacon: beaconSchema.nullable(),
});

const transmitPathSchema = z.object({
  ...pathFields,
  direction: z.literal('transmit'),
  referenceLevelDbm: referenceLevelField,
  intermodLimitDb: ratioLimitField.default(DEFAULT_INTERMOD_LIMIT_DB),
  uplinks: z
    .array(uplinkSchema)
    .min(1, 'Add the carrier that you transmit.')
    .max(16, 'Use at most 16 carriers.'),
});

const siteSchema = z.object({
  name: textField(60),
  latitudeDeg: numberField(-90, 90, 'degrees').nullable(),
  longitudeDeg: numberField(-180, 180, 'degrees').nullable(),
  heightM: numberField(-500, 9000, 'm').nullable(),
});

const setupShape = z.object({
  site: siteSchema,
  instruments: z.array(instrumentSchema).max(16, 'Use at most 16 analyzers.'),
  paths: z
    .array(z.discriminatedUnion('direction', [receivePathSchema, transmitPathSchema]))
    .max(32, 'Use at most 32 signal paths.'),
});

export type View = z.infer<typeof viewSchema>;
export type InstrumentSetup = z.infer<typeof instrumentSchema>;
export type BeaconSetup = z.infer<typeof beaconSchema>;
export type Uplink = z.infer<typeof uplinkSchema>;
export type ReceivePath = z.infer<typeof receivePathSchema>;
export type TransmitPath = z.infer<typeof transmitPathSchema>;
export type SignalPath = ReceivePath | TransmitPath;
export type Setup = z.infer<typeof setupShape>;

export const setupSchema = setupShape.superRefine((setup, context) => checkSetup(setup, complainTo(context)));
