import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { keepFocus } from './app/keep-focus'
import { workOffline } from './app/offline'
import './styles/fonts.css'
import './styles/index.css'

// Otherwise start.js has found that the app cannot run here, and the page says why.
if (!document.documentElement.dataset.problem) {
  createRoot(document.getElementById('root')!).render(<App />)
  keepFocus()
  workOffline()
}
