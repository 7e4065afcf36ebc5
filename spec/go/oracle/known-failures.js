const each = (reason, names) => Object.fromEntries(names.map((name) => [name, reason]))

const errorcheck = (reason, paths) =>
  Object.fromEntries(paths.map((path) => [`errorcheck/${path}.go`, reason]))

/** Go's own programs that fail here, each with its reason. One that passes fails the run. */
export const KNOWN_FAILURES = {
  'test/convert4.go': 'It expects the words of a panic as they were before Go 1.20.',
  'test/typeparam/nested.go': 'It expects the names of local types as they were before Go 1.20.',
  'test/inline_caller.go': "It looks for runtime.main, and the run time's own calls are not Go.",
  'test/inline_literal.go': 'It takes the address of a function for a program counter.',
  'test/maymorestack.go': 'It needs a debugging flag of the compiler.',
  ...each('It prints places in the test file, from which it is cut out here.', [
    'log.ExampleLogger',
    'log.ExampleLogger_Output',
    'runtime.ExampleFrames',
  ]),
  ...each('It counts on the fixed seed that math/rand had before Go 1.20.', [
    'math/rand.ExampleShuffle',
    'math/rand.ExampleShuffle_slicesInUnison',
  ]),

  ...errorcheck('It misplaces a directive for the compiler, and those are comments here.', [
    'directive',
    'directive2',
    'embedfunc',
    'fixedbugs/issue18459',
    'fixedbugs/issue18882',
    'fixedbugs/issue48230',
  ]),
  ...errorcheck('Its lines are renumbered by //line, which is a comment here.', [
    'fixedbugs/bug305',
    'fixedbugs/issue18393',
    'fixedbugs/issue24339',
    'fixedbugs/issue32133',
  ]),
  ...errorcheck(
    'It passes a limit on the size of a stack frame or a type, which only machine code has.',
    [
      'fixedbugs/issue20529',
      'fixedbugs/issue20780',
      'fixedbugs/issue22200',
      'fixedbugs/issue22200b',
      'fixedbugs/issue25507',
      'fixedbugs/issue42058a',
      'fixedbugs/issue42058b',
      'fixedbugs/issue49767',
      'fixedbugs/issue49814',
    ],
  ),
  ...errorcheck('It is refused first for a package or a name that is not supported.', [
    'fixedbugs/bug229',
    'fixedbugs/bug462',
    'fixedbugs/issue25727',
    'fixedbugs/issue6403',
  ]),
  ...errorcheck('The { is reported at the end of the line where it belongs, and not on its own.', [
    'syntax/semi4',
    'syntax/semi5',
  ]),
  ...errorcheck('The cycle is reported at another of its lines.', [
    'typeparam/issue48711',
    'fixedbugs/issue18392',
  ]),
  ...errorcheck('Go allows a type inside a generic function from 1.20 on.', [
    'typeparam/issue47631',
  ]),
}
