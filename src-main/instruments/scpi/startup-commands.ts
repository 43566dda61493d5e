import type { StartupDialect } from '../startup-commands';
import type { Family } from './families';
import { type ScpiLink, SLOW_COMMAND_LIMIT_MS } from './scpi-link';

/** The switch of a tracking generator or another source, in the forms that makers use. */
const SOURCE_ON =
  /(^|;)\s*:?(OUTP(UT)?\d*(:STATE?)?|SOUR[\w:]*|([\w:]*:)?(TG|TGEN|GEN)[\w:]*)\s+(ON|\+?0*[1-9])\s*(;|$)/i;

const withoutStrings = (command: string): string => command.replace(/"[^"]*"|'[^']*'/g, '');

export const scpiStartup = (link: ScpiLink, family: Family): StartupDialect => ({
  tidy: (typed) => typed.trim().replace(/\s*;$/, ''),
  faultIn: (command) => whyUnfit(withoutStrings(command), family),
  async send(command) {
    await link.takeErrors();
    if (withoutStrings(command).includes('?')) await link.tryQuery(command);
    else link.send(command);
    await link.catchUp(SLOW_COMMAND_LIMIT_MS);
    const [error] = (await link.takeErrors()) ?? [];
    return error === undefined
      ? null
      : `The start-up command ${JSON.stringify(command)} was refused: ${error}.`;
  },
});

function whyUnfit(unquoted: string, family: Family): string | null {
  if (/["']/.test(unquoted)) return 'a quotation mark is not closed';
  if (/#\d/.test(unquoted)) return 'it opens a block of data';
  if (SOURCE_ON.test(unquoted)) return 'Clearsky never switches a signal source on';
  if (/\*IDN\?/i.test(unquoted)) return 'Clearsky asks for the identity itself';
  const hasDoubtfulQuery = unquoted.replace(/\*OPC\?/gi, '').includes('?');
  return family.hangsOnUnknownQuery && hasDoubtfulQuery
    ? 'this analyzer can hang on a query that it does not know'
    : null;
}
