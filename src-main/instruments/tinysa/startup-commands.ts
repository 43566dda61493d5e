import { MAX_COMMAND_LENGTH, refusalIn } from './replies';
import type { Shell } from './shell';

/** A list of what is safe, since presets, menu keys and self-tests can also switch the generator on. */
const RECEIVER_SETTING = /^((lna|spur|attenuate|zero) \S+|mode (low|high) input)$/;

/** Sends the user's own commands. Returns those that were taken, and a warning for each of the others. */
export async function sendStartupCommands(
  shell: Shell,
  commands: string[],
): Promise<{ taken: string[]; warnings: string[] }> {
  const [taken, warnings]: [string[], string[]] = [[], []];
  for (const typed of commands) {
    const command = typed
      .trim()
      .toLowerCase()
      .replace(/[ \t]+/g, ' ');
    if (command === '') continue;
    const fault = faultIn(command);
    if (fault !== null) {
      warnings.push(`The start-up command ${JSON.stringify(typed)} was not sent: ${fault}.`);
      continue;
    }
    const refusal = refusalIn(await shell.lines(command));
    if (refusal === null) taken.push(command);
    else warnings.push(`The tinySA refused the start-up command "${command}": ${refusal}`);
  }
  return { taken, warnings };
}

function faultIn(command: string): string | null {
  if (command.includes('output')) return 'it could turn the tinySA into a signal generator';
  if (/[^ -~]/.test(command)) return 'it contains a control character or one outside ASCII';
  if (command.length > MAX_COMMAND_LENGTH) return `it is longer than ${MAX_COMMAND_LENGTH} characters`;
  return RECEIVER_SETTING.test(command)
    ? null
    : 'only lna, spur, attenuate and zero with one value, and mode low input or mode high input, are known to be safe';
}
