import { didYouMean } from '../../errors/suggest.js'

/** The name of the file that holds what Vugu's generator would add to a package. */
export const GENERATED = '(generated).go'

export const LISTING_WOULD_HELP =
  ' If another file declares it, a listing would help: serve the folder with vugu serve, which answers vugu-files.json.'

/** Faults of Vugu's components, and of the apps that they make up. */
export const componentFaults = {
  'go-bad-file-name': (name: string) =>
    `${name} cannot be the name of this component's type. Give the file a name such as my-line.vugu.`,
  'go-not-a-component': (type: string) =>
    `${type} is not a component. Give it a .vugu file of the same name, or a Build method.`,
  'go-no-attr-map': (name: string, type: string, guess: string | undefined) =>
    `${name} is in lower case, so it goes into the field AttrMap, which ${type} lacks${didYouMean(guess, 'Add AttrMap vugu.AttrMap to the struct.')}`,
  'go-needs-colon': (name: string, text: string) =>
    `Without a colon this is a string, which the field ${name} is not. Write :${name}="${text}".`,
  'go-no-event': (name: string, type: string) =>
    `@${name} needs the types ${name}Event and ${name}Func, and the field ${name}. Write //vugugen:event ${name}, and add ${name} ${name}Handler to ${type}.`,
  'go-bad-slot': (name: string, type: string, wanted: string) =>
    `${type} has no field for this slot. Add ${name} ${wanted} to the struct.`,
  'go-assigns-to-copy': (directive: string, name: string) =>
    `${directive} would assign to ${name}, which is only a copy. Go through a pointer, or index the slice: c.Items[i].Name.`,
  'go-bad-model': (type: string) =>
    `A control cannot store ${type}, only strings, numbers, bools and slices of those. Use one of them, and convert it in a handler.`,
  'go-in-javascript': (name: string, fileName: string) =>
    `${name} is not Go: ${fileName} has a JavaScript script. Register that file, and use it by its tag.`,
  'go-odd-text': (value: string, advice: string) =>
    `${value} has no text that is fit to show. ${advice}`,
  'go-idle-hook': (name: string, hook: string) =>
    `Nothing calls ${name}. To be a hook, it has to be ${hook}()${hook === 'BeforeBuild' ? '' : ` or ${hook}(ctx vugu.${hook}Ctx)`}, with no result.`,
  'go-idle-name': (written: string, meaning: string, instead: string) =>
    `${written} is ${meaning}; did you mean ${instead}?`,
  'go-ignored-directive': (name: string) =>
    `Vugu ignores ${name} on a file's top element, so this app does too. Put a <vg-template> with it around the element.`,
  'go-cannot-convert': (value: string, type: string, reason: string) =>
    `${value} cannot become ${type}${reason && ` (${reason})`}. Values cross between Go and JavaScript as JSON would.`,
  'go-panic': (report: string) => report,
  'go-exited': (code: number, lastWords: string) =>
    `The Go program has ended with the exit code ${code}${lastWords ? `: ${lastWords}` : '.'}`,
  'go-lost-lock': () =>
    'A goroutine has ended without releasing this lock, so it was released after two seconds. Write defer eventEnv.UnlockRender() after Lock().',
  'go-stalled-lock': () =>
    'This has held the lock for five seconds, and nothing renders meanwhile. Release it before anything that waits. In a loop, a defer does not.',
  'go-stalled': () =>
    'This has waited for five seconds, and nothing renders meanwhile. Put what waits in a go func() { … }().',
  'go-bad-listing': (url: string, reason: string) =>
    `${url} is not a listing that this library can read: ${reason}. Delete it and use vugu serve, which answers with one.`,
  'go-no-app': (folder: string) =>
    `${folder} has neither root.vugu nor main_wasm.go, and no listing. Check the href, or serve the folder with vugu serve, which answers vugu-files.json.`,
  'go-package-not-loaded': (path: string, reason: string) =>
    `The package "${path}" could not be loaded (${reason}). Copy the folder dist/go/ to beside go.js.`,
}
