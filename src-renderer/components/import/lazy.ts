import { defineAsyncComponent } from 'vue'

/** It brings the chart library with it, so it loads when first opened. */
export const ImportDialog = defineAsyncComponent(() => import('./ImportDialog.vue'))
