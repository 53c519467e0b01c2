import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { keepFocus } from './app/keep-focus'
import { workOffline } from './app/offline'
import './styles/index.css'

createRoot(document.getElementById('root')!).render(<App />)
keepFocus()
workOffline()
