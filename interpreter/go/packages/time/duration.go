package time

import "errors"

type Duration int64

const (
	Nanosecond  Duration = 1
	Microsecond          = 1000 * Nanosecond
	Millisecond          = 1000 * Microsecond
	Second               = 1000 * Millisecond
	Minute               = 60 * Second
	Hour                 = 60 * Minute

	shortestDuration Duration = -1 << 63
	longestDuration  Duration = 1<<63 - 1
)

func (d Duration) in(unit Duration) float64 { return float64(d/unit) + float64(d%unit)/float64(unit) }

func (d Duration) Nanoseconds() int64  { return int64(d) }
func (d Duration) Microseconds() int64 { return int64(d / Microsecond) }
func (d Duration) Milliseconds() int64 { return int64(d / Millisecond) }
func (d Duration) Seconds() float64    { return d.in(Second) }
func (d Duration) Minutes() float64    { return d.in(Minute) }
func (d Duration) Hours() float64      { return d.in(Hour) }
func (d Duration) Abs() Duration       { return max(d, -max(d, -longestDuration)) }

func (d Duration) Truncate(step Duration) Duration {
	if step <= 0 {
		return d
	}
	return d - d%step
}

func (d Duration) Round(step Duration) Duration {
	truncated := d.Truncate(step)
	switch rest := (d - truncated).Abs(); {
	case step <= 0 || rest < step-rest:
		return truncated
	case d < 0:
		return max(truncated, shortestDuration+step) - step
	}
	return min(truncated, longestDuration-step) + step
}

func decimal(value uint64) string {
	if value < 10 {
		return string(rune('0' + value))
	}
	return decimal(value/10) + decimal(value%10)
}

// inUnits writes a count of nanoseconds in a unit, with as many decimals as it takes.
func inUnits(size uint64, unit Duration, symbol string) string {
	text := decimal(size / uint64(unit))
	if rest := size % uint64(unit); rest != 0 {
		for text += "."; rest != 0; rest %= uint64(unit) {
			unit /= 10
			text += decimal(rest / uint64(unit))
		}
	}
	return text + symbol
}

func (d Duration) String() string {
	text, size := "", uint64(d)
	if d < 0 {
		text, size = "-", -size
	}
	switch {
	case size == 0:
		return "0s"
	case size < uint64(Microsecond):
		return text + inUnits(size, Nanosecond, "ns")
	case size < uint64(Millisecond):
		return text + inUnits(size, Microsecond, "µs")
	case size < uint64(Second):
		return text + inUnits(size, Millisecond, "ms")
	case size >= uint64(Hour):
		text += decimal(size/uint64(Hour)) + "h"
		fallthrough
	case size >= uint64(Minute):
		text += decimal(size/uint64(Minute)%60) + "m"
	}
	return text + inUnits(size%uint64(Minute), Second, "s")
}

var units = map[string]Duration{
	"ns": Nanosecond, "us": Microsecond, "\u00b5s": Microsecond, "\u03bcs": Microsecond,
	"ms": Millisecond, "s": Second, "m": Minute, "h": Hour,
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

func span(text string, accepts func(byte) bool) (taken, rest string) {
	end := 0
	for end < len(text) && accepts(text[end]) {
		end++
	}
	return text[:end], text[end:]
}

func ParseDuration(text string) (Duration, error) {
	fail := func(problem string) (Duration, error) {
		return 0, errors.New("time: " + problem + " duration " + quote(text))
	}
	rest, sign, limit := text, Duration(1), uint64(longestDuration)
	if text != "" && (text[0] == '-' || text[0] == '+') {
		if rest = text[1:]; text[0] == '-' {
			sign, limit = -1, limit+1
		}
	}
	if rest == "0" {
		return 0, nil
	}
	var total uint64
	for {
		var whole, fraction, symbol string
		if whole, rest = span(rest, isDigit); rest != "" && rest[0] == '.' {
			fraction, rest = span(rest[1:], isDigit)
		}
		symbol, rest = span(rest, func(c byte) bool { return c != '.' && !isDigit(c) })
		unit := uint64(units[symbol])
		if whole+fraction == "" {
			return fail("invalid")
		} else if symbol == "" {
			return fail("missing unit in")
		} else if unit == 0 {
			return fail("unknown unit " + quote(symbol) + " in")
		}
		var count, part uint64
		for _, digit := range whole {
			if count > limit/10 {
				return fail("invalid")
			}
			count = count*10 + uint64(digit-'0')
		}
		// Go scales a fraction as a float, after dropping the digits that 63 bits do not hold.
		scale := 1.0
		for _, digit := range fraction {
			if part > (1<<63-uint64(digit-'0'))/10 {
				break
			}
			part, scale = part*10+uint64(digit-'0'), scale*10
		}
		part = uint64(float64(part) * (float64(unit) / scale))
		if count > limit/unit || count*unit+part > limit-total {
			return fail("invalid")
		}
		if total += count*unit + part; rest == "" {
			return sign * Duration(total), nil
		}
	}
}
