import '@fontsource-variable/inter'
import { createPinia } from 'pinia'
import { createApp } from 'vue'
import App from './App.vue'
import { useNoticeStore } from './stores/notices'
import './styles/base.css'
import './styles/print.css'

const app = createApp(App).use(createPinia())
app.config.errorHandler = (error) => useNoticeStore().fault(error)
window.addEventListener('unhandledrejection', ({ reason }) => useNoticeStore().fault(reason))
app.mount('#app')
