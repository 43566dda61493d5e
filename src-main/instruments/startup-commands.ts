/** What a driver knows of the commands that a user may have sent at each connection. */
export interface StartupDialect {
  /** The form in which it is sent; empty for a line that holds no command. */
  tidy(typed: string): string;
  /** Why this command of plain ASCII must not be sent, or null. */
  faultIn(command: string): string | null;
  /** Resolves with a warning when the analyzer refuses it. */
  send(command: string): Promise<string | null>;
}

const NOT_PLAIN = 'it contains a control character or one outside ASCII';

/** Sends the user's own commands. Returns those that were taken, and a warning for each of the others. */
export async function sendStartupCommands(
  dialect: StartupDialect,
  commands: string[],
): Promise<{ taken: string[]; warnings: string[] }> {
  const [taken, warnings]: [string[], string[]] = [[], []];
  for (const typed of commands) {
    const command = dialect.tidy(typed);
    if (command === '') continue;
    const fault = /[^ -~]/.test(command) ? NOT_PLAIN : dialect.faultIn(command);
    const warning =
      fault === null
        ? await dialect.send(command)
        : `The start-up command ${JSON.stringify(typed)} was not sent: ${fault}.`;
    if (warning === null) taken.push(command);
    else warnings.push(warning);
  }
  return { taken, warnings };
}
