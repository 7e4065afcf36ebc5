package time

// A platformZone has the rules that Intl knows under its name.
type platformZone string

func isZone(name string) bool
func zoneOffset(zone platformZone, unix int64) int
func zoneAbbreviation(zone platformZone, unix int64) string

func (z platformZone) offsetAt(unix int64) int          { return zoneOffset(z, unix) }
func (z platformZone) abbreviationAt(unix int64) string { return zoneAbbreviation(z, unix) }

// Summer time is what puts the clock ahead of where it stands in January or in July.
func (z platformZone) isSummerAt(unix int64) bool {
	year := Unix(unix, 0).UTC().Year()
	return z.offsetAt(unix) > min(z.offsetAt(midnight(year, January, 1)), z.offsetAt(midnight(year, July, 1)))
}

// The platform does not list its changes, so this probes for them.
func (z platformZone) periodAt(unix int64) (start, end int64) {
	const week = 7 * secondsPerDay
	start, end = always, forever
	if before, isFound := z.nearestChange(unix, -week); isFound {
		start = before + 1
	}
	if after, isFound := z.nearestChange(unix, week); isFound {
		end = after
	}
	return
}

// nearestChange gives the first second, going by step, that has another offset.
func (z platformZone) nearestChange(unix, step int64) (change int64, isFound bool) {
	// Before these years nothing changes. After them, one more year shows whatever repeats.
	earliest, latest := midnight(1800, January, 1), midnight(2100, January, 1)
	offset, same := z.offsetAt(unix), unix
	other := same + step
	for ; z.offsetAt(other) == offset; same, other = other, other+step {
		switch {
		case step > 0 && other < earliest:
			other = earliest
		case other < earliest, step > 0 && other > max(unix, latest)+366*secondsPerDay:
			return 0, false
		case step < 0 && other > latest && unix-other > 366*secondsPerDay:
			other = latest
		}
	}
	for same-other > 1 || other-same > 1 {
		if middle := (same + other) / 2; z.offsetAt(middle) == offset {
			same = middle
		} else {
			other = middle
		}
	}
	return other, true
}
