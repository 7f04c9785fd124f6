<script setup lang="ts">
import { groupBy } from 'lodash-es'
import { computed } from 'vue'
import { useNavigationStore, WIZARD } from '../stores/navigation'
import { useResultsStore } from '../stores/results'

const navigation = useNavigationStore()
const results = useResultsStore()
const groups = computed(() =>
  groupBy([{ id: WIZARD, title: 'Set up policy', group: '' }, ...(results.outline?.views ?? [])], 'group'),
)
</script>

<template>
  <nav class="screen-only" aria-label="Views">
    <template v-for="(views, group) in groups" :key="group">
      <p v-if="group">{{ group }}</p>
      <button
        v-for="{ id, title } in views"
        :key="id"
        :aria-current="navigation.page === id ? 'page' : undefined"
        @click="navigation.go(id)"
      >
        {{ title }}
      </button>
    </template>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  width: 172px;
  padding: 8px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--wash);
}
p {
  margin: 10px 10px 2px;
  color: var(--muted);
  font-size: 11px;
  font-weight: 600;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}
button {
  padding: 4px 10px;
  border: 0;
  border-radius: 4px;
  background: none;
  color: inherit;
  font: inherit;
  font-size: 13.5px;
  text-align: left;
  cursor: pointer;
}
button:hover {
  background: var(--accent-wash);
}
button[aria-current] {
  background: var(--accent);
  color: white;
}
</style>
