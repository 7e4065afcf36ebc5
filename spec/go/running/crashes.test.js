import { expect, test } from 'vitest'
import { mainPackage, runGo } from '../support/go.js'

test('a panic runs the deferred calls, and names its Go lines', async () => {
  const { code, stdout, stderr } = await runGo(
    mainPackage(
      ['fmt'],
      `type list struct{ items []int }
      func (l *list) last() int {
        return l.items[len(l.items)-1]
      }
      func main() {
        defer fmt.Println("deferred")
        func() {
          new(list).last()
        }()
      }`,
    ),
  )
  expect(stderr.split('\n')).toEqual([
    ...['panic: runtime error: index out of range [-1]', '', 'goroutine 1 [running]:'],
    ...['main.(*list).last(...)', '\t/app/main.go:5', 'main.main.func1(...)', '\t/app/main.go:10'],
    ...['main.main(...)', '\t/app/main.go:11', ''],
  ])
  expect([code, stdout]).toEqual([2, 'deferred\n'])
})

test.each([
  ['panic(errors.New("wrong"))', 'panic: wrong\n'],
  ['panic("two\\nlines")', 'panic: two\n\tlines\n'],
  ['_ = make([]string, 1<<30)', 'fatal error: out of memory\n'],
  ['type code int; panic(code(4))', 'panic: main.code(4)\n'],
  ['defer panic("b"); panic("a")', 'panic: a\n\tpanic: b\n'],
  [
    'defer func() { defer panic("c"); panic("b") }(); panic("a")',
    'panic: a\n\tpanic: b\n\tpanic: c\n',
  ],
  ['go panic(1.5); select {}', 'panic: +1.500000e+000\n\ngoroutine 2 [running]'],
  [
    'var m sync.Mutex; defer func() { recover() }(); m.Unlock()',
    'fatal error: sync: unlock of unlocked mutex',
  ],
  ['defer func() { recover() }(); main()', 'fatal error: stack overflow\n'],
])('%s ends the program with 2', async (body, report) => {
  const { code, stderr } = await runGo(mainPackage(['errors', 'sync'], `func main() { ${body} }`))
  expect(stderr).toContain(report)
  expect(code).toBe(2)
})

test.each([
  ['_ = []int{\n1,\nnone[2],\n}', 6],
  ['switch {\ncase false:\ncase none[:1] == nil:\n}', 6],
  ['println(1,\nn.next.next)', 5],
  ['println(1,\n*n.next == *n)', 5],
  ['println(1,\n1/len(none))', 5],
  ['println(1,\nany(n).(int))', 5],
  ['n.\nself().\nnext.\nself().\nself()', 7],
])('a panic in %j names line %i', async (body, line) => {
  const declarations = `type node struct{ next *node }; func (n node) self() *node { return &n }
func main() { none, n := []int{}, new(node); ${body} }`
  const { stderr } = await runGo(mainPackage([], declarations))
  expect(stderr).toContain(`main.main(...)\n\t/app/main.go:${line}\n`)
})

test('a panic that is raised again still names the line of the first', async () => {
  const declarations = `func fail() { panic("first") }
func main() {
  defer func() { panic(recover()) }()
  fail()
}`
  const { stderr } = await runGo(mainPackage([], declarations))
  expect(stderr.match(/(?<=main\.go:)\d+/g)).toEqual(['5', '3', '6'])
})

test('a deadlock tells where each goroutine waits, and runs no deferred call', async () => {
  const { code, output } = await runGo(
    mainPackage(
      [],
      `func main() {
        defer println("deferred")
        go func() { make(chan int) <- 1 }()
        <-make(chan int)
      }`,
    ),
  )
  expect(output.split('\n')).toEqual([
    ...['fatal error: all goroutines are asleep - deadlock!', ''],
    ...['goroutine 1 [chan receive]:', 'main.main(...)', '\t/app/main.go:6', ''],
    ...['goroutine 2 [chan send]:', 'main.main.func1(...)', '\t/app/main.go:5', ''],
  ])
  expect(code).toBe(2)
})

test('os.Exit gives its code at once', async () => {
  const program = mainPackage(['os'], 'func main() { defer println("deferred"); os.Exit(3) }')
  expect(await runGo(program)).toMatchObject({ code: 3, output: '' })
})
