import type { ExportStretch } from '@shared/api/export-commands';
import { parseUtcTime } from '@shared/time/parse-time';
import { formatUtcDateTime } from '@shared/units/format';
import { computed, reactive, ref, type ComputedRef } from 'vue';
import { provideFormErrors } from '../../ui/forms/form-errors';

const NO_TIME = 'Enter a time in UTC, such as 2026-01-15 14:30.';

interface ExportRange {
  typed: { from: string; to: string };
  /** Null while a field is at fault. */
  range: ComputedRef<Pick<ExportStretch, 'fromMs' | 'toMs'> | null>;
}

/** An empty field leaves that end to the session, which may still be growing. One left alone keeps its milliseconds. */
export function useExportRange(fromMs: number, toMs: number): ExportRange {
  const own = { from: fromMs, to: toMs };
  const typed = reactive({ from: formatUtcDateTime(fromMs), to: formatUtcDateTime(toMs) });
  const read = (end: 'from' | 'to'): number | null | undefined => {
    const text = typed[end].trim();
    if (text === '') return undefined;
    return text === formatUtcDateTime(own[end]) ? own[end] : parseUtcTime(text, own[end], end);
  };
  const errors = computed(() => {
    const [from = -Infinity, to = Infinity] = [read('from'), read('to')];
    const backward = from !== null && to !== null && from > to;
    return {
      ...(from === null && { from: NO_TIME }),
      ...(to === null && { to: NO_TIME }),
      ...(backward &&
        (to === toMs ? { from: 'Enter a time before the end.' } : { to: 'Enter a time after the start.' })),
    };
  });
  provideFormErrors({ errors, submitted: ref(false) });
  const range = computed(() =>
    Object.keys(errors.value).length > 0
      ? null
      : { fromMs: read('from') ?? undefined, toMs: read('to') ?? undefined },
  );
  return { typed, range };
}
