import { EventEnv } from '../interpreter/3-run/scheduling/event-env.js'
import * as api from './api.js'
import { settleAddress } from './loading/deployment.js'
import { platform } from './loading/platform.js'
import { startPage } from './page/start-page.js'

export * from './api.js'

platform.library = EventEnv.prototype.library = api
settleAddress()
if (typeof document === 'object') startPage()
