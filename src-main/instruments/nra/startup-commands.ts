import type { StartupDialect } from '../startup-commands';
import type { CommandLink } from './command-link';
import { NraRefusal } from './return-codes';

/** We cannot know what the user's commands do, and switching an option on may take a while. */
const STARTUP_SILENCE_LIMIT_MS = 15_000;

export const nraStartup = (link: CommandLink): StartupDialect => ({
  tidy: (typed) => typed.trim().replace(/;$/, '').trimEnd(),
  faultIn: whyOutOfStep,
  async send(body) {
    try {
      await link.query(`${body};`, STARTUP_SILENCE_LIMIT_MS);
      return null;
    } catch (error) {
      if (!(error instanceof NraRefusal)) throw error;
      return new NraRefusal(`the start-up command "${body};"`, error.code).message;
    }
  },
});

/** Each of these would draw more or fewer replies than one, and put the link out of step. */
function whyOutOfStep(body: string): string | null {
  const unquoted = body.replace(/"[^"]*"/g, '');
  if (unquoted.includes('"')) return 'a quotation mark is not closed';
  return unquoted.includes(';') ? 'it holds several commands, so give each its own line' : null;
}
