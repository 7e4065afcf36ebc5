const errorcheck = (reason, paths) =>
  Object.fromEntries(paths.map((path) => [`errorcheck/${path}.go`, reason]))

/** Go's own programs that fail here, each with its reason. One that passes fails the run. */
export const KNOWN_FAILURES = {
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
    'fixedbugs/bug107',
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
