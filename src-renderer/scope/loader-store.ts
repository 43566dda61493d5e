import type { CaptureFacts, ScopeCommandResults } from '@shared/api/scope-commands';
import { messageOf } from '@shared/errors';
import type { OpenOptions } from '@shared/scope/files/recording';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { AnalysisFailure, Analyst, Stopped } from './analysis/analyst';
import type { Missing, Source } from './analysis/questions';
import { fetchCapture } from './fetch-capture';
import { Recording, type Origin } from './recording';
import { useScopeView } from './view-store';

export type KeptCapture = ScopeCommandResults['scope.kept'][number];

export interface FileQuestion {
  files: File[];
  options: OpenOptions;
  missing: Missing;
  message: string;
}

type GetSource = (onShare: (share: number) => void) => Promise<Source>;

/** Brings files and captures onto the Scope screen. What is there stays until the next has opened. */
export const useScopeLoader = defineStore('scope loader', () => {
  const view = useScopeView();
  const loading = shallowRef<{ origin: Origin; share(): number | undefined } | null>(null);
  const problem = shallowRef<string | null>(null);
  const question = shallowRef<FileQuestion | null>(null);
  let running: AbortController | undefined;

  function cancel(): void {
    running?.abort(new Stopped());
    loading.value = problem.value = question.value = null;
  }

  async function open(origin: Origin, getSource: GetSource): Promise<void> {
    cancel();
    const { signal } = (running = new AbortController());
    const fetched = shallowRef<number>();
    loading.value = { origin, share: () => fetched.value };
    const analysts: Analyst[] = [];
    const stop = (): void => analysts.forEach((each) => each.stop());
    signal.addEventListener('abort', stop);
    try {
      const source = await getSource((share) => {
        signal.throwIfAborted();
        fetched.value = share;
      });
      signal.throwIfAborted();
      const viewer = new Analyst(source);
      analysts.push(viewer);
      loading.value = { origin, share: () => viewer.share.value };
      const overview = await viewer.ask('overview');
      const summary = 'files' in source ? await viewer.ask('summary') : null;
      // Starting the worker afresh frees at once all that the pass through a long file has left behind.
      if (summary) viewer.stop();
      const recording = new Recording(origin, source, overview, summary ?? viewer);
      analysts.push(recording.measurer);
      // A capture is short. It comes with its bursts, so that the table does not blink as it repeats.
      view.show(recording, 'facts' in source ? await recording.measurer.ask('bursts') : null);
    } catch (error) {
      stop();
      throw error;
    } finally {
      signal.removeEventListener('abort', stop);
      if (!signal.aborted) loading.value = null;
    }
  }

  function complain(error: unknown): void {
    if (!(error instanceof Stopped)) problem.value = messageOf(error);
  }

  async function openFiles(files: File[], options: OpenOptions = {}): Promise<void> {
    try {
      await open({ kind: 'file', title: files[0]!.name.replace(/\.sigmf-(meta|data)$/i, '') }, async () => ({
        files,
        options,
      }));
    } catch (error) {
      if (error instanceof AnalysisFailure && error.missing)
        question.value = { files, options, missing: error.missing, message: error.message };
      else if (!(error instanceof Stopped)) problem.value = `${files[0]!.name}: ${messageOf(error)}`;
    }
  }

  function openCapture(facts: CaptureFacts, captureId: string): Promise<void> {
    return open({ kind: 'capture', title: facts.pathName, captureId }, async (onShare) => ({
      facts,
      data: await fetchCapture({ captureId }, facts.count, onShare),
    }));
  }

  function openKept(facts: KeptCapture, archiveId: number | null): Promise<void> {
    return open({ kind: 'kept', title: facts.note || facts.pathName }, async (onShare) => ({
      facts,
      data: await fetchCapture({ keptId: facts.keptId, archiveId }, facts.count, onShare),
    })).catch(complain);
  }

  return { loading, problem, question, cancel, complain, openFiles, openCapture, openKept };
});
