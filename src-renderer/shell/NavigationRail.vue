<script setup lang="ts">
import iconUrl from '../../resources/icon.svg';
import AccountBadge from '../sharing/AccountBadge.vue';
import AppIcon from '../ui/AppIcon.vue';
import { theme } from '../ui/theme';
import { currentScreen, offeredScreens } from './screens';
</script>

<template>
  <nav aria-label="Screens">
    <img :src="iconUrl" alt="Clearsky" />
    <a
      v-for="screen in offeredScreens()"
      :key="screen.id"
      :href="`#${screen.id}`"
      :aria-current="screen === currentScreen() ? 'page' : undefined"
    >
      <AppIcon :name="screen.id" />{{ screen.title }}
    </a>
    <button type="button" class="quiet" @click="theme = theme === 'dark' ? 'light' : 'dark'">
      <AppIcon :name="theme === 'dark' ? 'sun' : 'moon'" />{{ theme === 'dark' ? 'Sunlight' : 'Dark' }}
    </button>
    <AccountBadge />
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-direction: column;
  gap: 0.15rem;
  width: 5.3rem;
  padding: 0.55rem 0.35rem;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}

img {
  align-self: center;
  width: 2.1rem;
  margin-bottom: 0.4rem;
}

a,
button {
  display: flex;
  /* They give way in a browser's short window, and to the account's name. */
  flex: 0 1 3.5rem;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 0.15rem;
  min-height: auto;
  padding: 0;
  border-radius: 0.45rem;
  color: var(--muted);
  font-size: 0.82rem;
  font-weight: 500;
  text-decoration: none;
}

a:hover {
  background: var(--raised);
}

a[aria-current] {
  background: var(--accent-wash);
  color: var(--accent);
}

svg {
  font-size: 1.25rem;
}

button {
  margin-top: auto;
}
</style>
