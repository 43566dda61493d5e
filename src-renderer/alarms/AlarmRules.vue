<script setup lang="ts">
import { ALARM_KINDS, policySchema, ruleFor, type AlarmKind } from '@shared/alarms/policy';
import { computed } from 'vue';
import { useStation } from '../station/station-store';
import { DECIBELS, inUnit } from '../ui/forms/notations';
import NumberField from '../ui/forms/NumberField.vue';
import OperatorFields from '../ui/forms/OperatorFields.vue';
import SaveBar from '../ui/forms/SaveBar.vue';
import { useDraft } from '../ui/forms/use-draft';
import { SEVERITY_NAMES } from './alarm-words';

const KINDS = Object.keys(ALARM_KINDS) as AlarmKind[];
const SECONDS = inUnit('s');

const station = useStation();
const stored = computed(() => {
  const policy = station.policy!;
  const rules = Object.fromEntries(KINDS.map((kind) => [kind, ruleFor(policy.value, kind)]));
  return { ...policy, value: { ...policy.value, rules } };
});
const draft = useDraft(
  () => stored.value,
  policySchema,
  (edit) => station.call('alarm.savePolicy', edit),
);
const rows = computed(() =>
  KINDS.map((kind) => ({ kind, label: ALARM_KINDS[kind].label, rule: draft.value.rules[kind]! })),
);
const halves = computed(() => {
  const middle = Math.ceil(KINDS.length / 2);
  return [rows.value.slice(0, middle), rows.value.slice(middle)];
});
</script>

<template>
  <form class="stack grow compact" novalidate @submit.prevent="draft.save()">
    <div class="row top">
      <OperatorFields
        ><NumberField
          v-model="draft.value.deadbandDb"
          class="deadband"
          label="Deadband"
          path="deadbandDb"
          :notation="DECIBELS"
      /></OperatorFields>
      <p class="muted small grow">
        A fault raises its alarm once it has lasted for the on delay. The alarm returns once the value has
        been back inside its limit, by the deadband, for the off delay.
      </p>
      <SaveBar :draft="draft" />
    </div>
    <div class="scroll">
      <OperatorFields
        ><div class="halves">
          <table v-for="(half, index) in halves" :key="index" class="editor">
            <thead>
              <tr>
                <th>Kind of alarm</th>
                <th class="setting">Severity</th>
                <th class="number setting">On delay</th>
                <th class="number setting">Off delay</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="{ kind, label, rule } in half" :key="kind">
                <td class="kind">{{ label }}</td>
                <td>
                  <select v-model="rule.severity" :aria-label="`Severity of ${label}`">
                    <option v-for="(name, severity) in SEVERITY_NAMES" :key="severity" :value="severity">
                      {{ name }}
                    </option>
                  </select>
                </td>
                <td class="number">
                  <NumberField
                    v-model="rule.onDelayS"
                    bare
                    :label="`On delay of ${label}`"
                    :path="`rules.${kind}.onDelayS`"
                    :notation="SECONDS"
                  />
                </td>
                <td class="number">
                  <NumberField
                    v-model="rule.offDelayS"
                    bare
                    :label="`Off delay of ${label}`"
                    :path="`rules.${kind}.offDelayS`"
                    :notation="SECONDS"
                  />
                </td>
              </tr>
            </tbody>
          </table></div
      ></OperatorFields>
    </div>
  </form>
</template>

<style scoped>
.top {
  align-items: flex-end;
  gap: 1rem;
}

.deadband,
.setting {
  width: 6.8rem;
}

.halves {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(42rem, 1fr));
  align-items: start;
  gap: 0.7rem 2rem;
}

td.kind {
  white-space: normal;
  padding-left: 0.4rem;
}

select {
  width: 100%;
}
</style>
