<script setup lang="ts">
import { useElementSize, useScroll } from '@vueuse/core'
import { computed, useTemplateRef } from 'vue'
import type { Column, Exhibit, Row } from '../../src-main/exhibits/exhibit'
import { formatCell } from '../../src-main/exhibits/format'
import { useOutputStore } from '../stores/output'
import { useExplaining } from './explaining'
import { columnGroups, shownColumns } from './table-layout'
import { moveBetweenCells } from './table-keys'

/** Longer tables draw only the rows in sight, each of this height. */
const MOST_ROWS_DRAWN = 250
const ROW_HEIGHT = 25
const SPARE_ROWS = 10
const LONGEST_UNBROKEN = 24

const props = defineProps<{ exhibit: Exhibit }>()
const output = useOutputStore()
const explaining = useExplaining()
const frame = useTemplateRef('frame')
const { y: scrolled } = useScroll(frame)
const { height } = useElementSize(frame)

const columns = computed(() => shownColumns(props.exhibit))
const groups = computed(() => columnGroups(columns.value))
const marks = computed(
  () => new Map(props.exhibit.marks?.map(({ row, key, reason }) => [`${row} ${key}`, reason])),
)
const isVirtual = computed(() => props.exhibit.rows.length > MOST_ROWS_DRAWN && !output.printing)
const first = computed(() => {
  const row = Math.min(Math.floor(scrolled.value / ROW_HEIGHT), props.exhibit.rows.length)
  return isVirtual.value ? Math.max(0, row - SPARE_ROWS) : 0
})
const rows = computed(() =>
  isVirtual.value
    ? props.exhibit.rows.slice(
        first.value,
        first.value + Math.ceil(height.value / ROW_HEIGHT) + 2 * SPARE_ROWS,
      )
    : props.exhibit.rows,
)
const explained = computed(() => explaining.keys(props.exhibit.id))
const firstExplained = computed(() => columns.value.find(({ key }) => explained.value.includes(key)))

const canExplain = (row: Row, { key }: Column): boolean => explained.value.includes(key) && row[key] !== null

function isChosen(row: Row, { key }: Column): boolean {
  const { figure } = explaining
  return figure?.exhibit === props.exhibit.id && figure.key === key && figure.year === row.year
}

function text(row: Row, { key, format }: Column): string {
  const shown = formatCell(row[key], format)
  return props.exhibit.form?.brackets && typeof row[key] === 'number' && key !== 'year' ? `[${shown}]` : shown
}

function explain(row: Row, column: Column): void {
  if (canExplain(row, column))
    explaining.explain({ exhibit: props.exhibit.id, key: column.key, year: Number(row.year) })
}
</script>

<template>
  <div
    ref="frame"
    class="frame"
    :class="{ virtual: isVirtual, form: exhibit.form }"
    tabindex="0"
    role="group"
    :aria-label="`Table: ${exhibit.title}`"
  >
    <table :aria-label="exhibit.title" @keydown="moveBetweenCells">
      <thead>
        <tr v-if="groups.length">
          <template v-for="({ group, span }, index) in groups" :key="index">
            <th v-if="group" :colspan="span" scope="colgroup" class="group">{{ group }}</th>
            <td v-else :colspan="span" />
          </template>
        </tr>
        <tr>
          <th
            v-for="{ key, heading, unit, format } in columns"
            :key="key"
            scope="col"
            :class="{ text: format === 'text' }"
          >
            {{ heading }} <small v-if="unit">{{ unit }}</small>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-if="isVirtual" aria-hidden="true" :style="{ height: `${first * ROW_HEIGHT}px` }" />
        <tr v-for="(row, index) in rows" :key="index">
          <td
            v-for="column in columns"
            :key="column.key"
            :class="{
              text: column.format === 'text',
              long: String(row[column.key]).length > LONGEST_UNBROKEN,
              marked: marks.has(`${first + index} ${column.key}`),
              explained: canExplain(row, column),
              chosen: isChosen(row, column),
            }"
            :title="marks.get(`${first + index} ${column.key}`)"
            :tabindex="
              explained.includes(column.key) ? (index === 0 && column === firstExplained ? 0 : -1) : undefined
            "
            @click="explain(row, column)"
            @keydown.enter="explain(row, column)"
          >
            {{ text(row, column) }}
          </td>
        </tr>
        <tr
          v-if="isVirtual"
          aria-hidden="true"
          :style="{ height: `${(exhibit.rows.length - first - rows.length) * ROW_HEIGHT}px` }"
        />
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  max-height: calc(100vh - 170px);
  overflow: auto;
  overflow-anchor: none;
  container-type: inline-size;
  border: 1px solid var(--line);
  border-radius: 4px;
}
table {
  width: 100%;
  border-spacing: 0;
  font-size: 13px;
  font-variant-numeric: tabular-nums;
}
thead {
  position: sticky;
  top: 0;
  background: var(--wash);
  box-shadow: 0 1px var(--field-line);
}
th,
td {
  padding: 0 9px;
  text-align: right;
}
th {
  padding-block: 4px;
  font-size: 12px;
  font-weight: 600;
  line-height: 1.25;
  vertical-align: bottom;
}
th small {
  display: block;
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
  white-space: nowrap;
}
th.group {
  background: linear-gradient(var(--field-line) 0 0) bottom / calc(100% - 12px) 1px no-repeat;
  text-align: center;
}
tbody td {
  height: 25px;
  border-bottom: 1px solid #edf0f3;
  white-space: nowrap;
}
.text {
  text-align: left;
}
:not(.virtual) > table td.text.long {
  min-width: 150px;
  padding-block: 3px;
  white-space: normal;
}
tbody tr:hover {
  background: var(--wash);
}
.explained {
  cursor: pointer;
}
.explained:hover,
.chosen {
  background: var(--accent-wash);
  color: var(--accent);
}
td:focus-visible {
  outline-offset: -2px;
}
td {
  scroll-margin-top: 90px;
}
.marked {
  background: var(--error-wash);
  color: var(--error);
  font-weight: 600;
}
.marked::before {
  content: '* ';
}

.form {
  container-type: normal;
  max-height: none;
  overflow: visible;
  border-width: 1.5px 0;
  border-color: var(--ink);
  border-radius: 0;
}
.form thead {
  top: -16px;
  background: white;
  box-shadow: 0 1px var(--ink);
}
.form tbody td {
  height: 22px;
  border: 0;
}
.form tbody tr:nth-child(5n):not(:last-child) td {
  border-bottom: 1px solid var(--line);
}

@container (width < 800px) {
  :not(.form) > table {
    font-size: 12px;
  }
  th,
  td {
    padding-inline: 5px;
  }
  th:last-child,
  td:last-child {
    padding-right: 9px;
  }
}

@media print {
  table,
  th {
    font-size: 9.5px;
  }
  th small {
    font-size: 8.5px;
  }
  th,
  td {
    padding-inline: 5px;
  }
  thead {
    position: static;
    box-shadow: none !important;
  }
  thead tr:last-child th,
  .form tbody tr:last-child td {
    border-bottom: 1px solid var(--ink);
  }
  th.group {
    border-bottom: 1px solid var(--line);
  }
  tbody td {
    height: 16px;
  }
  .form table,
  .form th {
    font-size: 11.5px;
  }
  .form tbody td {
    height: 19px;
  }
  .chosen {
    background: none;
    color: inherit;
  }
}
</style>
