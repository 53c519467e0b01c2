import { install, npm } from './run.js'

install()
for (const script of ['lint', 'typecheck', 'test:unit', 'test:e2e']) npm(['run', script])
