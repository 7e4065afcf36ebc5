import type { Scope } from '../../2-check/scope.js'
import type { Variable } from '../../2-check/types/entities.js'

/** The variables that one `Scope` of a build holds. Its fields are filled in by the check. */
export class Level {
  scope!: Scope
  /** In the order of the scope's values. */
  stored: readonly Variable[] = []

  /**
   * @param holdsComponent Whether its one value is a component, of which Go sees the pointer.
   * The top level has no `parent`, and takes its variables from the file's own component.
   */
  constructor(
    readonly parent?: Level,
    readonly holdsComponent = false,
  ) {}
}
