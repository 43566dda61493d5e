import type { StartupDialect } from '../startup-commands';
import { MAX_COMMAND_LENGTH, refusalIn } from './replies';
import type { Shell } from './shell';

/** A list of what is safe, since presets, menu keys and self-tests can also switch the generator on. */
const RECEIVER_SETTING = /^((lna|spur|attenuate|zero) \S+|mode (low|high) input)$/;

export const tinySaStartup = (shell: Shell): StartupDialect => ({
  tidy: (typed) =>
    typed
      .trim()
      .toLowerCase()
      .replace(/[ \t]+/g, ' '),
  faultIn: whyUnsafe,
  async send(command) {
    const refusal = refusalIn(await shell.lines(command));
    return refusal === null ? null : `The tinySA refused the start-up command "${command}": ${refusal}`;
  },
});

function whyUnsafe(command: string): string | null {
  if (command.includes('output')) return 'it could turn the tinySA into a signal generator';
  if (command.length > MAX_COMMAND_LENGTH) return `it is longer than ${MAX_COMMAND_LENGTH} characters`;
  return RECEIVER_SETTING.test(command)
    ? null
    : 'only lna, spur, attenuate and zero with one value, and mode low input or mode high input, are known to be safe';
}
