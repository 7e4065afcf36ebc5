package time

import "errors"

type Location struct {
	name     string
	hasRules bool // if not, it has one offset for all time
	offset   int
}

var (
	UTC   = &Location{name: "UTC"}
	Local = &Location{name: "Local", hasRules: true}
)

func isZone(name string) bool
func zoneOffset(name string, unix int64) int
func zoneAbbreviation(name string, unix int64) string

func FixedZone(name string, offset int) *Location { return &Location{name: name, offset: offset} }

func LoadLocation(name string) (*Location, error) {
	switch {
	case name == "" || name == "UTC":
		return UTC, nil
	case name == "Local":
		return Local, nil
	case isZone(name):
		return &Location{name: name, hasRules: true}, nil
	}
	return nil, errors.New("unknown time zone " + name)
}

func (l *Location) String() string {
	if l == nil {
		return "UTC"
	}
	return l.name
}

func (l *Location) offsetAt(unix int64) int {
	if l.hasRules {
		return zoneOffset(l.name, unix)
	}
	return l.offset
}

func (t Time) Location() *Location {
	if t.location == nil {
		return UTC
	}
	return t.location
}

func (t Time) In(location *Location) Time {
	if location == nil {
		panic("time: missing Location in call to Time.In")
	}
	if t.location = location; location == UTC {
		t.location = nil
	}
	return t
}

func (t Time) UTC() Time   { return t.In(UTC) }
func (t Time) Local() Time { return t.In(Local) }

func (t Time) Zone() (name string, offset int) {
	location := t.Location()
	if name = location.name; location.hasRules {
		name = zoneAbbreviation(name, t.Unix())
	}
	return name, t.offset()
}

func (t Time) offset() int { return t.Location().offsetAt(t.Unix()) }

// Summer time is what puts the clock ahead of where it stands in January or in July.
func (t Time) IsDST() bool {
	offsetIn := func(month Month) int { return Date(t.Year(), month, 1, 0, 0, 0, 0, t.Location()).offset() }
	return t.offset() > min(offsetIn(January), offsetIn(July))
}

// nearestChange gives the first second, going by step, that has another offset. The platform does not
// list its changes, so this probes for them, between 1800 and 2100.
func (t Time) nearestChange(step int64) (unix int64, isFound bool) {
	const earliest, latest = -5364662400, 4102444800
	location, offset := t.Location(), t.offset()
	same := t.Unix()
	for other := same + step; location.hasRules; same, other = other, other+step {
		if location.offsetAt(other) != offset {
			for same-other > 1 || other-same > 1 {
				if middle := (same + other) / 2; location.offsetAt(middle) == offset {
					same = middle
				} else {
					other = middle
				}
			}
			return other, true
		}
		// Outside those years, one more year shows whatever repeats.
		if distance := max(other-t.Unix(), t.Unix()-other); distance > 366*secondsPerDay && (other < earliest || other > latest) {
			break
		}
	}
	return 0, false
}

func (t Time) ZoneBounds() (start, end Time) {
	const week = 7 * secondsPerDay
	if before, isFound := t.nearestChange(-week); isFound {
		start = Unix(before+1, 0).In(t.Location())
	}
	if after, isFound := t.nearestChange(week); isFound {
		end = Unix(after, 0).In(t.Location())
	}
	return
}
