import controls from './controls.go'
import input from './input.vugu'
import options from './options.go'
import select from './select.vugu'
import textarea from './textarea.vugu'
import values from './values.go'

export default {
  'controls.go': controls,
  'input.vugu': input,
  'options.go': options,
  'select.vugu': select,
  'textarea.vugu': textarea,
  'values.go': values,
}
