import type { Family } from './families';
import { type ScpiLink, SLOW_COMMAND_LIMIT_MS } from './scpi-link';

/** The switch of a tracking generator or another source, in the forms that makers use. */
const SOURCE_ON =
  /(^|;)\s*:?(OUTP(UT)?\d*(:STATE?)?|SOUR[\w:]*|([\w:]*:)?(TG|TGEN|GEN)[\w:]*)\s+(ON|\+?0*[1-9])\s*(;|$)/i;

/** Sends the user's own commands, and returns a warning for each one that was unfit to send or refused. */
export async function sendStartupCommands(
  link: ScpiLink,
  family: Family,
  commands: string[],
): Promise<string[]> {
  const warnings: string[] = [];
  for (const command of commands.map((typed) => typed.trim().replace(/\s*;$/, '')).filter(Boolean)) {
    const subject = `The start-up command ${JSON.stringify(command)}`;
    const unquoted = command.replace(/"[^"]*"|'[^']*'/g, '');
    const fault = /[^ -~]/.test(command)
      ? 'it contains a control character or one outside ASCII'
      : faultIn(unquoted, family);
    if (fault !== null) {
      warnings.push(`${subject} was not sent: ${fault}.`);
      continue;
    }
    await link.takeErrors();
    if (unquoted.includes('?')) await link.tryQuery(command);
    else link.send(command);
    await link.catchUp(SLOW_COMMAND_LIMIT_MS);
    const [error] = (await link.takeErrors()) ?? [];
    if (error !== undefined) warnings.push(`${subject} was refused: ${error}.`);
  }
  return warnings;
}

function faultIn(unquoted: string, family: Family): string | null {
  if (/["']/.test(unquoted)) return 'a quotation mark is not closed';
  if (/#\d/.test(unquoted)) return 'it opens a block of data';
  if (SOURCE_ON.test(unquoted)) return 'Clearsky never switches a signal source on';
  if (/\*IDN\?/i.test(unquoted)) return 'Clearsky asks for the identity itself';
  const hasDoubtfulQuery = unquoted.replace(/\*OPC\?/gi, '').includes('?');
  return family.hangsOnUnknownQuery && hasDoubtfulQuery
    ? 'this analyzer can hang on a query that it does not know'
    : null;
}
