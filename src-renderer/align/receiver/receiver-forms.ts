import { yInputsSchema, type ReceiverRecord, type YInputs, type YMethod } from '@shared/receiver/measurement';
import { defineStore } from 'pinia';
import { reactive } from 'vue';

export interface ReceiverForm {
  method: YMethod;
  /** Null takes a free place beside the beacon. */
  centerHz: number | null;
  inputs: YInputs;
}

const BLANK = yInputsSchema.parse({});
/** What the data sheets of the demo's equipment would say. */
const DEMO_DATA = { lnbK: 70, hotK: 1000, analyzerK: 1.2, diameterM: 1.2, efficiencyPercent: 60 };

/** The inputs with those that are out of sight left blank, so that a slip in one of them holds nothing up. */
export function inputsInUse({ method, inputs }: ReceiverForm, analyzerMeasured: boolean): YInputs {
  const { hotBy, gainBy, lnbK } = inputs;
  const [system, lnb] = [method === 'system', method === 'lnb'];
  const shown: Partial<Record<keyof YInputs, boolean>> = {
    ...{ lnbK: system, lnbToleranceK: system && lnbK !== null, analyzerK: !analyzerMeasured },
    ...{ hotK: lnb && hotBy === 'temperature', enrDb: lnb && hotBy === 'enr', enrToleranceDb: lnb },
    ...{ diameterM: system && gainBy === 'diameter', efficiencyPercent: system && gainBy === 'diameter' },
    ...{ gainDbi: system && gainBy === 'typed', gainToleranceDb: system && gainBy !== 'measured' },
  };
  const used = Object.entries(inputs).filter(([name]) => shown[name as keyof YInputs] ?? true);
  return { ...BLANK, ...Object.fromEntries(used) };
}

/** What was typed for each path, which outlasts a look at another view. */
export const useReceiverForms = defineStore('receiver-forms', () => {
  const forms = new Map<string, ReceiverForm>();

  function formOf(demo: boolean, pathId: string, record: ReceiverRecord): ReceiverForm {
    const key = `${demo} ${pathId}`;
    if (!forms.has(key)) {
      const inputs: YInputs = { ...BLANK, ...(demo && DEMO_DATA) };
      if (record.lnb) inputs.lnbK = null;
      if (record.patternGain) inputs.gainBy = 'measured';
      forms.set(key, reactive({ method: 'system', centerHz: null, inputs }));
    }
    return forms.get(key)!;
  }
  return { formOf };
});
