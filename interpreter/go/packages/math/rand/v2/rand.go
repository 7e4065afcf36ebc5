package rand

import (
	"internal/random"
	"math/bits"
)

type Source interface{ Uint64() uint64 }

type Rand struct{ source Source }

func New(source Source) *Rand { return &Rand{source} }

func (r *Rand) Uint64() uint64   { return r.source.Uint64() }
func (r *Rand) Uint32() uint32   { return uint32(r.Uint64() >> 32) }
func (r *Rand) Uint() uint       { return uint(r.Uint64()) }
func (r *Rand) Int64() int64     { return int64(r.Uint64() % (1 << 63)) }
func (r *Rand) Int32() int32     { return int32(r.Uint32() >> 1) }
func (r *Rand) Int() int         { return int(r.Int64()) }
func (r *Rand) Float64() float64 { return float64(r.Uint64()%(1<<53)) / (1 << 53) }
func (r *Rand) Float32() float32 { return float32(r.Uint32()%(1<<24)) / (1 << 24) }

type integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

func below[Int integer](r *Rand, limit Int, name string) Int {
	if limit <= 0 {
		panic("invalid argument to " + name)
	}
	n := uint64(limit)
	// Where no sequence has to be kept, 32 bits are far cheaper than 64.
	for r == global && n < 1<<32 {
		if drawn := uint64(random.Word()); drawn-drawn%n+n <= 1<<32 {
			return Int(drawn % n)
		}
	}
	if bits.OnesCount64(n) == 1 {
		return Int(r.Uint64() % n)
	}
	for {
		// Lemire's way to a number below n.
		if high, low := bits.Mul64(r.Uint64(), n); low >= n || low >= -n%n {
			return Int(high)
		}
	}
}

func (r *Rand) IntN(limit int) int          { return below(r, limit, "IntN") }
func (r *Rand) Int32N(limit int32) int32    { return below(r, limit, "Int32N") }
func (r *Rand) Int64N(limit int64) int64    { return below(r, limit, "Int64N") }
func (r *Rand) UintN(limit uint) uint       { return below(r, limit, "UintN") }
func (r *Rand) Uint32N(limit uint32) uint32 { return below(r, limit, "Uint32N") }
func (r *Rand) Uint64N(limit uint64) uint64 { return below(r, limit, "Uint64N") }

func (r *Rand) draw() (place, layer uint32) {
	drawn := r.Uint64()
	return uint32(drawn), uint32(drawn >> 32)
}

func (r *Rand) NormFloat64() float64 { return random.Normal(r.draw, r.Float64) }
func (r *Rand) ExpFloat64() float64  { return random.Exponential(r.draw, r.Float64) }

func (r *Rand) Shuffle(count int, swap func(i, j int)) {
	if count < 0 {
		panic("invalid argument to Shuffle")
	}
	for ; count > 1; count-- {
		swap(count-1, r.IntN(count))
	}
}

func (r *Rand) Perm(count int) []int {
	order := make([]int, count)
	for index := range order {
		order[index] = index
	}
	r.Shuffle(count, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return order
}

type Zipf struct{ next func() uint64 }

func (z *Zipf) Uint64() uint64 { return z.next() }

func NewZipf(r *Rand, s, v float64, largest uint64) *Zipf {
	if s <= 1 || v < 1 {
		return nil
	}
	return &Zipf{random.Zipf(r.Float64, s, v, largest)}
}

type unseeded struct{}

func (unseeded) Uint64() uint64 { return uint64(random.Word())<<32 | uint64(random.Word()) }

var global = New(unseeded{})

func Uint64() uint64                         { return global.Uint64() }
func Uint32() uint32                         { return random.Word() }
func Uint() uint                             { return global.Uint() }
func Int64() int64                           { return global.Int64() }
func Int32() int32                           { return int32(random.Word() >> 1) }
func Int() int                               { return global.Int() }
func Float64() float64                       { return random.Fraction() }
func Float32() float32                       { return float32(random.Word()>>8) / (1 << 24) }
func N[Int integer](limit Int) Int           { return below(global, limit, "N") }
func IntN(limit int) int                     { return global.IntN(limit) }
func Int32N(limit int32) int32               { return global.Int32N(limit) }
func Int64N(limit int64) int64               { return global.Int64N(limit) }
func UintN(limit uint) uint                  { return global.UintN(limit) }
func Uint32N(limit uint32) uint32            { return global.Uint32N(limit) }
func Uint64N(limit uint64) uint64            { return global.Uint64N(limit) }
func NormFloat64() float64                   { return global.NormFloat64() }
func ExpFloat64() float64                    { return global.ExpFloat64() }
func Perm(count int) []int                   { return global.Perm(count) }
func Shuffle(count int, swap func(i, j int)) { global.Shuffle(count, swap) }
