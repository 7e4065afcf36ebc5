import browser from './browser.go'
import navigator from './navigator.go'
import params from './params.go'
import pattern from './pattern.go'
import router from './router.go'

export default [router, pattern, navigator, params, browser]
