import { compile } from 'vugu-js'

/** The `fmt` that expressions and scripts see. */
export async function loadFmt() {
  return (await compile('<script>export default class { static fmt = fmt }</script>')).fmt
}
