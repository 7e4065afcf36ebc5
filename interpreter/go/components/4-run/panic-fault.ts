import type { Site } from '../../../errors/source-file.js'
import type { VuguError } from '../../../errors/vugu-error.js'
import { goFault } from '../../errors/fault.js'
import { isLibrary } from '../../loading/library.js'
import { examineCrash } from '../../runtime/crashes.js'
import type { Frame } from '../../runtime/host.js'
import type { Scheduler } from '../../runtime/scheduler.js'
import { toUnicode } from '../../runtime/strings.js'

const isOwn = ({ file }: Frame): boolean => !isLibrary(file.slice(0, file.lastIndexOf('/')))

/** The innermost call in the app's own files. */
export const siteIn = (frames: readonly Frame[]): Site | undefined => frames.find(isOwn)?.site

/** A panic as a fault. Its frame ends with the stack of Go's calls. */
export function faultOfCrash(thrown: unknown, scheduler: Scheduler, site?: Site): VuguError {
  const [heading, frames] = examineCrash(thrown, scheduler)
  const fault = goFault('go-panic', siteIn(frames) ?? site, toUnicode(heading))
  const calls = frames
    .filter(isOwn)
    .map(({ functionName, file, line }) => `${functionName}(...)\n\t${file}:${line}`)
  return Object.assign(fault, { frame: [fault.frame, ...calls].filter(Boolean).join('\n') })
}
