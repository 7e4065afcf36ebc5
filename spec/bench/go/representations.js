// The measurements behind docs/go-values.md: node spec/bench/go/representations.js
const COUNT = 5_000_000
const SAFE = Number.MAX_SAFE_INTEGER

function add(left, right) {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right
    if (sum <= SAFE && sum >= -SAFE) return sum
  }
  return BigInt.asIntN(64, BigInt(left) + BigInt(right))
}

function addPairs(left, right) {
  const low = left.low + right.low
  return { high: (left.high + right.high + (low > 0xffffffff ? 1 : 0)) | 0, low: low >>> 0 }
}

const numbers = Array.from({ length: 1024 }, (_, index) => index % 100)
const bigInts = numbers.map(BigInt)
const pairs = numbers.map((low) => ({ high: 0, low }))
const points = numbers.map((x) => ({ x, y: x, z: x }))
const kept = new Array(1024).fill(null)

const clonePoint = ({ x, y, z }) => ({ x, y, z })
const FIELDS = ['x', 'y', 'z']

function cloneByFields(source) {
  const copy = {}
  for (const field of FIELDS) copy[field] = source[field]
  return copy
}

const next = (n) => n + 1
const nextAsync = async (n) => n + 1

function* nextGenerator(n) {
  if (n < 0) yield
  return n + 1
}

/** Each loop is written out, so that the engine optimizes it by itself. The first is the baseline. */
const COMPARISONS = {
  'Adding and storing integers': {
    number() {
      for (let i = 0, sum = 0; i < COUNT; i++) kept[i & 1023] = sum += numbers[i & 1023]
    },
    'number, or BigInt beyond'() {
      for (let i = 0, sum = 0; i < COUNT; i++) kept[i & 1023] = sum = add(sum, numbers[i & 1023])
    },
    BigInt() {
      for (let i = 0, sum = 0n; i < COUNT; i++)
        kept[i & 1023] = sum = BigInt.asIntN(64, sum + bigInts[i & 1023])
    },
    'two halves'() {
      for (let i = 0, sum = pairs[0]; i < COUNT; i++)
        kept[i & 1023] = sum = addPairs(sum, pairs[i & 1023])
    },
  },
  'Copying a struct': {
    'a function for the type'() {
      for (let i = 0; i < COUNT; i++) kept[i & 1023] = clonePoint(points[i & 1023])
    },
    'a loop over the fields'() {
      for (let i = 0; i < COUNT; i++) kept[i & 1023] = cloneByFields(points[i & 1023])
    },
  },
  'Calling a function that does not wait': {
    plain() {
      for (let i = 0; i < COUNT; i++) kept[i & 1023] = next(i)
    },
    generator: () =>
      (function* () {
        for (let i = 0; i < COUNT; i++) kept[i & 1023] = yield* nextGenerator(i)
      })().next(),
    async async() {
      for (let i = 0; i < COUNT; i++) kept[i & 1023] = await nextAsync(i)
    },
  },
}

async function bestTime(run) {
  let best = Infinity
  for (let round = 0; round < 9; round++) {
    const start = performance.now()
    await run()
    best = Math.min(best, performance.now() - start)
  }
  return best
}

for (const [title, ways] of Object.entries(COMPARISONS)) {
  let baseline
  for (const [name, run] of Object.entries(ways)) {
    const time = await bestTime(run)
    console.log(`${title}, ${name}: ${(time / (baseline ??= time)).toFixed(1)}`)
  }
}
