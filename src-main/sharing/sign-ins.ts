import { createHash, randomBytes } from 'node:crypto';
import { join } from 'node:path';
import type { Clock } from '@shared/time/clock';
import { DAY_MS } from '@shared/time/durations';
import { z } from 'zod';
import { keyOf, type Account, type Accounts } from './accounts';
import { PrivateFile } from './private-file';

const IDLE_LIFE_MS = 30 * DAY_MS;
const MAX_PER_ACCOUNT = 200;

const signInSchema = z.object({ digest: z.string(), accountKey: z.string(), usedMs: z.number() });
type SignIn = z.infer<typeof signInSchema>;

export const digestOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** The browsers that are signed in. They are stored, so that a wall display comes back after a restart. */
export class SignIns {
  private readonly file: PrivateFile<SignIn[]>;
  private all: SignIn[];

  constructor(
    dataFolder: string,
    private readonly accounts: Accounts,
    private readonly clock: Clock,
  ) {
    this.file = new PrivateFile(join(dataFolder, 'sign-ins.json'), z.array(signInSchema), []);
    this.all = this.file.value;
  }

  /** Returns the token. Only its digest is kept. */
  begin(account: Account): string {
    const token = randomBytes(32).toString('base64url');
    const accountKey = keyOf(account);
    const surplus = this.all
      .filter((each) => each.accountKey === accountKey)
      .sort((a, b) => b.usedMs - a.usedMs)
      .slice(MAX_PER_ACCOUNT - 1);
    const kept = this.all.filter((each) => this.isLive(each) && !surplus.includes(each));
    this.store([...kept, { digest: digestOf(token), accountKey, usedMs: this.clock.nowMs() }]);
    return token;
  }

  /** Asking counts as use, so a page that stays open stays signed in. */
  accountOf(token: string): Account | undefined {
    const digest = digestOf(token);
    const signIn = this.all.find((each) => each.digest === digest && this.isLive(each));
    const account = this.accounts.withKey(signIn?.accountKey);
    if (signIn && account && this.clock.nowMs() - signIn.usedMs > DAY_MS) {
      signIn.usedMs = this.clock.nowMs();
      this.store(this.all);
    }
    return account;
  }

  end(token: string): void {
    const digest = digestOf(token);
    const others = this.all.filter((each) => each.digest !== digest);
    if (others.length < this.all.length) this.store(others);
  }

  private isLive({ usedMs }: SignIn): boolean {
    return this.clock.nowMs() - usedMs < IDLE_LIFE_MS;
  }

  private store(all: SignIn[]): void {
    this.all = all;
    try {
      this.file.replace(all);
    } catch (error) {
      // A full disk is just when an operator has to be able to sign in.
      console.error(error);
    }
  }
}
