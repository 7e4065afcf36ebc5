import { exampleAt, exampleFragment, loadExample } from '../examples.js'
import { isProject } from '../files.js'
import { readEntry, replaceEntry } from './history-entry.js'
import { FREEZE, readHold, writeHold } from './hold.js'
import { PreviewData } from './preview-data.js'
import { drafts, dropOldRecords, newId, readRecord, recordAt, writeRecord } from './records.js'
import { fromFragment, isShareFragment, toFragment } from './share-link.js'

const filesAt = (fragment) =>
  isShareFragment(fragment) ? fromFragment(fragment) : loadExample(exampleAt(fragment))

/**
 * The files in the editor, and all that is kept with them. They are kept twice: in a draft, which
 * is written at each key, and in the address, which takes a moment but needs no storage.
 */
export class Project {
  id
  files
  #fragment
  #isDraft
  #hold
  #isRunning = false
  /** Whether the draft has the latest edit. */
  #isStored = true

  /** The project in the tab's address. With none there, the latest draft or the first example. */
  static async open() {
    const entry = readEntry()
    const fragment = location.hash || (drafts()[0]?.fragment ?? exampleFragment())
    const record = entry ? readRecord(entry.id) : location.hash ? recordAt(fragment) : drafts()[0]
    const rescued = isProject(entry?.files) ? entry.files : null
    // Another tab may have taken the draft elsewhere.
    const draft = rescued ?? (record?.fragment === fragment ? record.files : null)
    const files = draft ?? (await filesAt(fragment))
    return new Project(entry?.id ?? record?.id, fragment, files, Boolean(draft))
  }

  static async openFirstExample() {
    const fragment = exampleFragment()
    return new Project(recordAt(fragment)?.id, fragment, await filesAt(fragment), false)
  }

  constructor(id, fragment, files, isDraft) {
    this.id = id ?? newId()
    this.files = files
    this.#fragment = fragment
    this.#isDraft = isDraft
    this.#hold = readHold(this.id)
    if (!isDraft && !readRecord(this.id)?.files) writeRecord({ id: this.id, fragment, files: null })
    dropOldRecords()
  }

  /** The id of the example that the files are, until they are changed. */
  get example() {
    return this.#isDraft || isShareFragment(this.#fragment) ? '' : exampleAt(this.#fragment)
  }

  get isDraft() {
    return this.#isDraft
  }

  get isStored() {
    return this.#isStored
  }

  get previewData() {
    return new PreviewData(this.id)
  }

  get hold() {
    return this.#hold
  }

  set hold(hold) {
    this.#hold = hold
    this.#storeHold()
  }

  /** A frozen tab can store nothing, so a hold is stored in advance, and taken back if all goes well. */
  markRunning(isRunning) {
    if (isRunning === this.#isRunning) return
    this.#isRunning = isRunning
    this.#storeHold()
  }

  /** Makes the tab's entry in the history this project's. */
  enter() {
    if (readEntry()?.id !== this.id) replaceEntry({ id: this.id }, this.#fragment)
  }

  saveDraft() {
    const isTaken = (readRecord(this.id) ?? this.#record).fragment !== this.#fragment
    if (!this.#isDraft || isTaken) this.#fork()
    this.#isStored = writeRecord(this.#record)
  }

  /** Tells whether the files are in the address. Throws if they are too large for it. */
  async saveInAddress() {
    this.saveDraft()
    const { id } = this
    const fragment = await toFragment(this.files)
    if (readEntry()?.id !== id) return false
    replaceEntry({ id, hold: readEntry().hold }, fragment)
    if (location.hash !== fragment) return false
    this.#fragment = fragment
    this.#isStored = writeRecord(this.#record)
    return true
  }

  /** For when the page is about to go, with no time to make an address. */
  rescue() {
    if (!this.#isStored) replaceEntry({ ...readEntry(), files: this.files })
  }

  get #record() {
    return { id: this.id, fragment: this.#fragment, files: this.files }
  }

  /** Goes on under a new id, so that the example, the link or the other tab's draft stays as it is. */
  #fork() {
    const original = this.previewData
    writeHold(this.id, this.#hold)
    this.id = newId()
    this.#isDraft = true
    this.enter()
    this.#storeHold()
    original.copyTo(this.previewData)
  }

  #storeHold() {
    writeHold(this.id, this.#hold ?? (this.#isRunning ? FREEZE : null))
  }
}
