declare module '*.go' {
  const text: string
  export default text
}

/** A declaration cannot be limited to a folder, but the build does this only for the files in this one. */
declare module '*.vugu' {
  const text: string
  export default text
}
