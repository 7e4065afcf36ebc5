package rand

import "internal/random"

type Source interface {
	Int63() int64
	Seed(seed int64)
}

type Source64 interface {
	Source
	Uint64() uint64
}

const (
	stateLength = 607
	lag         = 334
	modulus     = 1<<31 - 1
)

// An additive generator gives Go's own sequence for each seed. Its words are kept in halves, as
// most callers need only 32 bits, and more than 53 are costly. Without a seed it is truly random.
type additive struct {
	halves []uint32
	feed   int
}

func NewSource(seed int64) Source {
	source := &additive{}
	source.Seed(seed)
	return source
}

func warmedUp(halves []uint32) []uint32

// Found when the first seed is given, which takes a moment.
var warmState []uint32

// Each word mixes three numbers of Park and Miller's generator, which lie this many bits apart.
func seededState(seed int64, distance int) []uint32 {
	next := func() uint32 {
		seed = seed * 48271 % modulus
		return uint32(seed)
	}
	for range 20 {
		next()
	}
	halves := make([]uint32, 2*stateLength)
	for index := range stateLength {
		for shift := 2 * distance; shift >= 0; shift -= distance {
			number := next()
			halves[2*index] ^= number << shift
			halves[2*index+1] ^= number >> max(32-shift, 0) << max(shift-32, 0)
		}
	}
	return halves
}

func (a *additive) Seed(seed int64) {
	if warmState == nil {
		warmState = warmedUp(seededState(1, 10))
	}
	if seed = (seed%modulus + modulus) % modulus; seed == 0 {
		seed = 89482311
	}
	a.halves, a.feed = seededState(seed, 20), lag
	for index, half := range warmState {
		a.halves[index] ^= half
	}
}

func (a *additive) next() (high, low uint32) {
	if a.halves == nil {
		return random.Word(), random.Word()
	}
	a.feed = (a.feed + stateLength - 1) % stateLength
	feed, tap := 2*a.feed, 2*((a.feed+stateLength-lag)%stateLength)
	low, high = a.halves[feed]+a.halves[tap], a.halves[feed+1]+a.halves[tap+1]
	if low < a.halves[tap] {
		high++
	}
	a.halves[feed], a.halves[feed+1] = low, high
	return
}

func (a *additive) Int63() int64 { return int64(a.Uint64() % (1 << 63)) }

func (a *additive) Uint64() uint64 {
	high, low := a.next()
	return uint64(high)<<32 | uint64(low)
}
