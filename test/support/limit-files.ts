import { execFileSync } from 'node:child_process';

/** With `0`, the system lets this process write no byte to any file. For a child process only. */
export const limitFiles = (bytes: string) =>
  execFileSync('prlimit', [`--pid=${process.pid}`, `--fsize=${bytes}:`]);
