package rand

import "internal/random"

type Rand struct {
	source Source
	// Bytes that Read has drawn and not yet given out.
	spare []byte
}

func New(source Source) *Rand { return &Rand{source: source} }

func (r *Rand) Seed(seed int64) {
	r.source.Seed(seed)
	r.spare = nil
}

// halves draws the 63 bits of one Int63.
func (r *Rand) halves() (high, low uint32) {
	if own, isOwn := r.source.(*additive); isOwn {
		high, low = own.next()
		return high &^ (1 << 31), low
	}
	bits := r.source.Int63()
	return uint32(bits >> 32), uint32(bits)
}

func (r *Rand) Int63() int64 { return r.source.Int63() }
func (r *Rand) Int() int     { return int(r.Int63()) }

func (r *Rand) Int31() int32 {
	high, _ := r.halves()
	return int32(high)
}

func (r *Rand) Uint32() uint32 {
	high, low := r.halves()
	return high<<1 | low>>31
}

func (r *Rand) Uint64() uint64 {
	if wide, isWide := r.source.(Source64); isWide {
		return wide.Uint64()
	}
	return uint64(r.Uint32()) | uint64(r.Int63())<<32
}

func requirePositive(isPositive bool, name string) {
	if !isPositive {
		panic("invalid argument to " + name)
	}
}

// A draw from the last, incomplete multiple of the limit would favour small results.
func (r *Rand) Int63n(limit int64) int64 {
	requirePositive(limit > 0, "Int63n")
	for {
		if drawn := r.Int63(); drawn-drawn%limit <= 1<<63-1-(limit-1) {
			return drawn % limit
		}
	}
}

func (r *Rand) Int31n(limit int32) int32 {
	requirePositive(limit > 0, "Int31n")
	for {
		if drawn := r.Int31(); drawn-drawn%limit <= 1<<31-1-(limit-1) {
			return drawn % limit
		}
	}
}

func (r *Rand) Intn(limit int) int {
	if requirePositive(limit > 0, "Intn"); limit >= 1<<31 {
		return int(r.Int63n(int64(limit)))
	}
	return int(r.Int31n(int32(limit)))
}

func (r *Rand) Float64() float64 {
	for {
		high, low := r.halves()
		if fraction := (float64(high)*(1<<32) + float64(low)) / (1 << 63); fraction < 1 {
			return fraction
		}
	}
}

func (r *Rand) Float32() float32 {
	for {
		if fraction := float32(r.Float64()); fraction < 1 {
			return fraction
		}
	}
}

func (r *Rand) draw() (place, layer uint32) {
	place = r.Uint32()
	return place, place
}

func (r *Rand) NormFloat64() float64 { return random.Normal(r.draw, r.Float64) }
func (r *Rand) ExpFloat64() float64  { return random.Exponential(r.draw, r.Float64) }

func (r *Rand) Perm(count int) []int {
	order := make([]int, count)
	for index := range order {
		other := r.Intn(index + 1)
		order[index], order[other] = order[other], index
	}
	return order
}

func (r *Rand) Shuffle(count int, swap func(i, j int)) {
	requirePositive(count >= 0, "Shuffle")
	for count > 1 {
		// Lemire's way to a number below count.
		if product := int(r.Uint32()) * count; product%(1<<32) >= 1<<32%count {
			count--
			swap(count, product>>32)
		}
	}
}

func (r *Rand) Read(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		if len(r.spare) == 0 {
			high, low := r.halves()
			r.spare = []byte{byte(low), byte(low >> 8), byte(low >> 16), byte(low >> 24), byte(high), byte(high >> 8), byte(high >> 16)}
		}
		count := copy(rest, r.spare)
		rest, r.spare = rest[count:], r.spare[count:]
	}
	return len(p), nil
}

type Zipf struct{ next func() uint64 }

func (z *Zipf) Uint64() uint64 { return z.next() }

func NewZipf(r *Rand, s, v float64, largest uint64) *Zipf {
	if s <= 1 || v < 1 {
		return nil
	}
	return &Zipf{random.Zipf(r.Float64, s, v, largest)}
}

var global = New(&additive{})

func Seed(seed int64)                        { global.Seed(seed) }
func Int() int                               { return global.Int() }
func Int31() int32                           { return global.Int31() }
func Int63() int64                           { return global.Int63() }
func Uint32() uint32                         { return global.Uint32() }
func Uint64() uint64                         { return global.Uint64() }
func Intn(limit int) int                     { return global.Intn(limit) }
func Int31n(limit int32) int32               { return global.Int31n(limit) }
func Int63n(limit int64) int64               { return global.Int63n(limit) }
func Float32() float32                       { return global.Float32() }
func Float64() float64                       { return global.Float64() }
func NormFloat64() float64                   { return global.NormFloat64() }
func ExpFloat64() float64                    { return global.ExpFloat64() }
func Perm(count int) []int                   { return global.Perm(count) }
func Shuffle(count int, swap func(i, j int)) { global.Shuffle(count, swap) }
func Read(p []byte) (int, error)             { return global.Read(p) }
