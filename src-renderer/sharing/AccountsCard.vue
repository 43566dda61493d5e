<script setup lang="ts">
import type { AccountSummary, Role } from '@shared/sharing/accounts';
import { ref } from 'vue';
import { useStation } from '../station/station-store';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';
import AccountDialog from './AccountDialog.vue';
import RoleOptions from './RoleOptions.vue';

defineProps<{ accounts: AccountSummary[] }>();
const station = useStation();
const notices = useNotices();
const editing = ref<{ account: AccountSummary | null } | null>(null);
const removing = ref<string | null>(null);

async function setRole({ name, role }: AccountSummary, event: Event): Promise<void> {
  const select = event.target as HTMLSelectElement;
  const change = (): Promise<void> => station.call('account.setRole', { name, role: select.value as Role });
  if (!(await notices.attempt(change, `The role of ${name} is changed.`))) select.value = role;
}

function remove(name: string): void {
  removing.value = null;
  void notices.attempt(() => station.call('account.remove', { name }), `${name} is removed and signed out.`);
}
</script>

<template>
  <section class="panel stack" aria-label="Accounts">
    <div class="row">
      <h2>Accounts</h2>
      <span class="muted small">A viewer watches. An operator also acknowledges and sets up.</span>
      <button type="button" class="push" @click="editing = { account: null }">Add account</button>
    </div>
    <div v-if="accounts.length === 0" class="stack grow vacant">
      <h3>No account yet</h3>
      <p class="muted">Add one before sharing beyond this computer.</p>
    </div>
    <ul v-else>
      <li v-for="account in accounts" :key="account.name" class="row">
        <span class="grow ellipsis">{{ account.name }}</span>
        <select
          :value="account.role"
          :aria-label="`Role of ${account.name}`"
          @change="setRole(account, $event)"
        >
          <RoleOptions />
        </select>
        <button type="button" class="quiet" @click="editing = { account }">New password</button>
        <button type="button" class="quiet" @click="removing = account.name">Remove</button>
      </li>
    </ul>
    <AccountDialog v-if="editing" :account="editing.account" @close="editing = null" />
    <ModalDialog
      v-if="removing"
      :title="`Remove ${removing}?`"
      action="Remove"
      @confirm="remove(removing)"
      @cancel="removing = null"
    >
      <p>Every browser that is signed in with this account stops showing the station at once.</p>
    </ModalDialog>
  </section>
</template>

<style scoped>
li {
  padding: 0.3rem 0;
  border-top: 1px solid var(--line);
}

li:last-child {
  padding-bottom: 0;
}
</style>
