package time

type Time struct {
	seconds     int64 // since the start of the year 1, in UTC
	nanoseconds int64
	location    *Location // nil for UTC
	// The reading of a clock that is never set, in nanoseconds. Zero stands for none.
	monotonic Duration
}

const (
	secondsPerDay = 24 * 60 * 60
	unixEpoch     = 719162 * secondsPerDay
)

func now() (seconds, nanoseconds int64, monotonic Duration)

func Now() Time {
	seconds, nanoseconds, monotonic := now()
	return Time{unixEpoch + seconds, nanoseconds, Local, monotonic}
}

func Since(t Time) Duration { return Now().Sub(t) }
func Until(t Time) Duration { return t.Sub(Now()) }

// divide rounds down, so that the remainder is never negative.
func divide[T int | int64](value, divisor T) (quotient, remainder T) {
	if quotient, remainder = value/divisor, value%divisor; remainder < 0 {
		return quotient - 1, remainder + divisor
	}
	return
}

func Unix(seconds, nanoseconds int64) Time {
	carried, rest := divide(nanoseconds, 1e9)
	return Time{unixEpoch + seconds + carried, rest, Local, 0}
}

func UnixMilli(milliseconds int64) Time { return Unix(milliseconds/1e3, milliseconds%1e3*1e6) }
func UnixMicro(microseconds int64) Time { return Unix(microseconds/1e6, microseconds%1e6*1e3) }

func (t Time) Unix() int64      { return t.seconds - unixEpoch }
func (t Time) UnixMilli() int64 { return t.Unix()*1e3 + t.nanoseconds/1e6 }
func (t Time) UnixMicro() int64 { return t.Unix()*1e6 + t.nanoseconds/1e3 }
func (t Time) UnixNano() int64  { return t.Unix()*1e9 + t.nanoseconds }

func (t Time) IsZero() bool       { return t.seconds == 0 && t.nanoseconds == 0 }
func (t Time) Equal(u Time) bool  { return t.Compare(u) == 0 }
func (t Time) After(u Time) bool  { return t.Compare(u) > 0 }
func (t Time) Before(u Time) bool { return t.Compare(u) < 0 }

func compare[T int64 | Duration](a, b T) int {
	if a < b {
		return -1
	} else if a > b {
		return 1
	}
	return 0
}

func (t Time) Compare(u Time) int {
	if t.monotonic != 0 && u.monotonic != 0 {
		return compare(t.monotonic, u.monotonic)
	} else if t.seconds == u.seconds {
		return compare(t.nanoseconds, u.nanoseconds)
	}
	return compare(t.seconds, u.seconds)
}

func (t Time) Add(d Duration) Time {
	carried, rest := divide(t.nanoseconds+int64(d%Second), 1e9)
	later := Time{t.seconds + int64(d/Second) + carried, rest, t.location, t.monotonic + d}
	if t.monotonic == 0 || (later.monotonic < t.monotonic) != (d < 0) {
		later.monotonic = 0
	}
	return later
}

func (t Time) Sub(u Time) Duration {
	difference := t.monotonic - u.monotonic
	if t.monotonic == 0 || u.monotonic == 0 {
		t.monotonic, u.monotonic = 0, 0
		difference = Duration(t.seconds-u.seconds)*Second + Duration(t.nanoseconds-u.nanoseconds)
	}
	if u.Add(difference).Equal(t) {
		return difference
	} else if t.Before(u) {
		return shortestDuration
	}
	return longestDuration
}

// past is the time since the last multiple of d. The nanoseconds since the year 1 need over 64 bits,
// so they are multiplied up by doubling, modulo d.
func (t Time) past(d Duration) Duration {
	_, seconds := divide(t.seconds, int64(d))
	rest, modulus := uint64(t.nanoseconds), uint64(d)
	for factor, term := Second, uint64(seconds); factor > 0; factor, term = factor/2, 2*term%modulus {
		if factor%2 == 1 {
			rest = (rest + term) % modulus
		}
	}
	return Duration(rest)
}

func (t Time) Truncate(d Duration) Time {
	if t.monotonic = 0; d <= 0 {
		return t
	}
	return t.Add(-t.past(d))
}

func (t Time) Round(d Duration) Time { return t.Add(max(d/2, 0)).Truncate(d) }
