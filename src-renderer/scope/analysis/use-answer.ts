import { messageOf } from '@shared/errors';
import { onScopeDispose, shallowReactive, watch } from 'vue';
import { Stopped } from './analyst';

export interface Answer<T> {
  value: T | null;
  failure: string | null;
  /** The value answers an earlier question. */
  pending: boolean;
}

/**
 * Keeps an answer up to date with its question, asking one at a time and skipping those overtaken meanwhile.
 * `question` reads what the answer depends on and returns the way to ask, or null when there is nothing to ask.
 */
export function useAnswer<T>(question: () => (() => Promise<T>) | null): Answer<T> {
  const answer = shallowReactive<Answer<T>>({ value: null, failure: null, pending: false });
  let next: (() => Promise<T>) | null = null;
  let asking = false;

  async function askInTurn(): Promise<void> {
    asking = answer.pending = true;
    while (next) {
      const ask = next;
      next = null;
      try {
        Object.assign(answer, { value: await ask(), failure: null });
      } catch (error) {
        if (!(error instanceof Stopped)) Object.assign(answer, { value: null, failure: messageOf(error) });
      }
    }
    asking = answer.pending = false;
  }

  watch(
    question,
    (ask) => {
      next = ask;
      if (!ask) Object.assign(answer, { value: null, failure: null });
      else if (!asking) void askInTurn();
    },
    { immediate: true },
  );
  onScopeDispose(() => (next = null));
  return answer;
}
