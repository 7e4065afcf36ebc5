// Arbitrary Go statements that print what they compute. They keep to what Go defines, and to what
// has stayed the same since Go 1.19.
import fc from 'fast-check'

const pick = (...choices) => fc.constantFrom(...choices)
const words = (text) => pick(...text.split(' '))
const join = (parts, write) => fc.tuple(...parts).map((values) => write(...values))

const INTEGER_TYPES = 'int8 int16 int32 int64 int uint8 uint16 uint32 uint64 uint uintptr'.split(
  ' ',
)

/** Values gather around the powers of two at which a representation changes. */
function integerOf(type) {
  const bits = Number(/\d+/.exec(type) ?? 64)
  const wrap = type.startsWith('u') ? BigInt.asUintN : BigInt.asIntN
  const nearEdge = join(
    [
      pick(0n, 3n, 7n, 8n, 15n, 16n, 26n, 31n, 32n, 52n, 53n, 63n),
      fc.bigInt(-2n, 2n),
      pick(1n, -1n),
    ],
    (power, offset, sign) => sign * 2n ** power + offset,
  )
  const anySize = join(
    [fc.bigInt(-(2n ** 63n), 2n ** 63n), fc.bigInt(0n, 63n)],
    (value, shift) => value >> shift,
  )
  return fc.oneof(nearEdge, anySize).map((value) => `${type}(${wrap(bits, value)})`)
}

/** A call hides a constant from the compiler. */
const variable = (constant) => constant.map((text) => `id(${text})`)

const floatOf = (type) =>
  fc
    .oneof(
      join(
        [fc.integer({ min: -99999, max: 99999 }), pick(1, 2, 8, 10, 1000)],
        (top, bottom) => top / bottom,
      ),
      (type === 'float32' ? fc.float : fc.double)({ noNaN: true, noDefaultInfinity: true }),
    )
    .map((value) => `${type}(${value.toExponential()})`)

const anyInteger = pick(...INTEGER_TYPES).chain(integerOf)
const anyFloat = pick('float32', 'float64').chain(floatOf)

const text = fc
  .array(
    pick(
      'a',
      'Z',
      ' ',
      '7',
      'é',
      '世',
      '😀',
      '\\n',
      '\\t',
      '\\"',
      '\\\\',
      '`',
      '<',
      '&',
      '\\x00',
      '\\xff',
      '\\xe4\\xb8',
      '\\u2028',
    ),
    { maxLength: 6 },
  )
  .map((parts) => `"${parts.join('')}"`)

function integerExpression(type, depth) {
  const leaf = variable(integerOf(type))
  if (depth === 0) return leaf
  const inner = integerExpression(type, depth - 1)
  const divisor = integerOf(type).filter((value) => !value.endsWith('(0)'))
  const count = fc.nat(70).map(String)
  const infix = (left, operator, right) => `(${left} ${operator} ${right})`
  return fc.oneof(
    join([inner, words('+ - * & | ^ &^'), fc.oneof(inner, integerOf(type))], infix),
    join([inner, words('/ %'), fc.oneof(divisor, variable(divisor))], infix),
    join([inner, words('<< >>'), fc.oneof(count, variable(count))], infix),
    join([words('- ^'), inner], (operator, operand) => `(${operator}${operand})`),
    variable(anyInteger).map((other) => `${type}(${other})`),
  )
}

const arithmetic = fc.oneof(
  ...INTEGER_TYPES.map((type) => {
    const operand = integerExpression(type, 2)
    return join(
      [operand, operand],
      (a, b) => `{ a, b := ${a}, ${b}; fmt.Println(a, b, a < b, a == b, a+b-b == a) }`,
    )
  }),
  ...['float32', 'float64'].map((type) =>
    join(
      [variable(floatOf(type)), words('+ - * /'), variable(floatOf(type))],
      (...parts) => `fmt.Println(${parts.join(' ')})`,
    ),
  ),
)

const conversions = fc.oneof(
  join(
    [pick(...INTEGER_TYPES, 'float32', 'float64'), variable(anyInteger)],
    (type, value) => `fmt.Println(${type}(${value}))`,
  ),
  join(
    [pick('float32', 'float64'), variable(anyFloat)],
    (type, value) => `fmt.Println(${type}(${value}))`,
  ),
  join(
    [pick(...INTEGER_TYPES), fc.nat(1270)],
    (type, tenths) => `fmt.Println(${type}(id(${tenths}.0 / 10)))`,
  ),
  fc
    .double({ min: -9e18, max: 9e18, noNaN: true })
    .map((value) => `fmt.Println(int64(id(${value.toExponential()})))`),
  text.map(
    (value) => `fmt.Println([]byte(${value}), []rune(${value}), []byte(string([]rune(${value}))))`,
  ),
  variable(integerOf('int32')).map((value) => `fmt.Println([]byte(string(${value})))`),
  join(
    [anyFloat, words('e f g b x'), fc.integer({ min: -1, max: 25 }), pick(32, 64)],
    (value, format, precision, bits) =>
      `fmt.Println(strconv.ParseFloat(show(strconv.FormatFloat(float64(${value}), '${format}', ${precision}, ${bits})), ${bits}))`,
  ),
)

/** They stay small, since only then do they grow here exactly as in Go. */
function slices() {
  const name = words('a b')
  const index = variable(fc.integer({ min: -1, max: 9 }).map(String))
  const step = (element) =>
    fc.oneof(
      join([name, name, index, index], (to, from, low, high) => `${to} = ${from}[${low}:${high}]`),
      join(
        [name, name, index, index, index],
        (to, from, ...bounds) => `${to} = ${from}[${bounds.join(':')}]`,
      ),
      join([name, index, element], (target, place, value) => `${target}[${place}] = ${value}`),
      join([name, element], (target, value) => `${target} = append(${target}, ${value})`),
      join(
        [name, name, index],
        (to, from, count) => `${to} = append(${to}[:1:1], ${from}[:${count}]...)`,
      ),
      join([name, name], (to, from) => `fmt.Println(copy(${to}, ${from}))`),
    )
  const elements = {
    byte: integerOf('uint8'),
    string: text,
    '[1]int': integerOf('int').map((value) => `[1]int{${value}}`),
  }
  return fc.oneof(
    ...Object.entries(elements).map(([type, element]) =>
      fc.array(step(element), { minLength: 6, maxLength: 6 }).map((steps) => {
        const attempts = steps.map((each) => `try(func() { ${each} })`).join('; ')
        return `{ a := make([]${type}, 6, 8); b := a[2:]; ${attempts}; fmt.Printf("%#v %#v %d\\n", a, b, cap(b)) }`
      }),
    ),
  )
}

const composite = fc.oneof(
  join(
    [integerOf('int'), text, floatOf('float64')],
    (id, name, score) => `Record{ID: ${id}, Name: ${name}, Inner: Inner{${score}, nil}}`,
  ),
  join(
    [text, integerOf('uint16')],
    (key, value) => `map[string]uint16{${key}: ${value}, "key": 1}`,
  ),
  join([anyInteger, text, anyFloat], (...values) => `[]any{${values}, nil, true}`),
  text.map((value) => `[]byte(${value})`),
  text.map((value) => `&Inner{1.5, []string{${value}}}`),
  integerOf('int').map((value) => `[2]Level{Level(${value})}`),
  pick(
    '[]int(nil)',
    'map[int]bool{3: true, -10: false}',
    'nil',
    'true',
    '(*Record)(nil)',
    'struct{}{}',
  ),
)

const directive = join(
  [fc.subarray([...'+-# 0']), pick('', '', '1', '7', '24'), pick('', '', '.0', '.2', '.11')],
  (flags, width, precision) => `%${flags.join('')}${width}${precision}`,
)

const printing = (operand, verbs) =>
  join(
    [directive, pick(...verbs), operand],
    (start, verb, value) => `fmt.Printf("${start}${verb}|\\n", ${value})`,
  )

const formatting = fc.oneof(
  printing(anyInteger, 'vdboOxXcqUsT'),
  printing(anyFloat, 'veEfFgGbxXd'),
  printing(text, 'vsqxXd'),
  printing(composite, 'vvvdsxqT'),
  join(
    [
      fc.array(words('%d %[2]v %[1]*d %.*f %[9]d %! %% %[x]d %-*s %'), { maxLength: 3 }),
      fc.subarray(['3', '"s"', '2.5']),
    ],
    (parts, operands) => `fmt.Println(fmt.Sprintf("${parts.join(' ')}", ${operands}))`,
  ),
)

const document = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      fc.integer(),
      fc.double({ noNaN: true }),
      pick('x', 'é<', 'aGk=', '12', true, null, 300),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(words('id ID name Score tags next Level other 5'), tie('value'), { maxKeys: 3 }),
  ),
})).value

const json = fc.oneof(
  fc.oneof(composite, anyFloat, anyInteger, text).map((value) => `encode(${value})`),
  join(
    [
      words('any Record []any map[string]any []int8 map[int]string [2]*float32 []byte'),
      document,
      fc.nat(150),
    ],
    (type, value, cut) => {
      const written = JSON.stringify(value)
      return `decode[${type}](${JSON.stringify(written.slice(0, cut) + written.slice(cut + 1))})`
    },
  ),
)

export const SUBJECTS = { arithmetic, conversions, slices: slices(), formatting, json }
