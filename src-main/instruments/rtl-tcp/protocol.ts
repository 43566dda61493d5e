export const GREETING_MAGIC = 'RTL0';
export const GREETING_BYTES = 12;
export const COMMAND_BYTES = 5;

/** All that Clearsky ever sends. The bias tee and direct sampling are left out on purpose. */
export const COMMANDS = {
  centerHz: 0x01,
  sampleRateHz: 0x02,
  manualGain: 0x03,
  gainTenthsDb: 0x04,
  digitalAgc: 0x08,
} as const;

export type Setting = keyof typeof COMMANDS;

export function encodeCommand(setting: Setting, value: number): Buffer {
  const command = Buffer.alloc(COMMAND_BYTES, COMMANDS[setting]);
  // Some tuners have negative gains.
  command.writeUInt32BE(value >>> 0, 1);
  return command;
}
