package time

import "errors"

type Location struct {
	name string
	// Without rules, it has one offset for all time.
	rules  rules
	offset int
}

// The rules of a place tell its clock at each second of Unix time.
type rules interface {
	offsetAt(unix int64) int
	abbreviationAt(unix int64) string
	isSummerAt(unix int64) bool
	// The second from which the clock has been as it is, and that at which it changes.
	periodAt(unix int64) (start, end int64)
}

// The ends of a period that has none.
const always, forever = -1 << 63, 1<<63 - 1

var (
	UTC   = &Location{name: "UTC"}
	Local = &Location{name: "Local", rules: platformZone("Local")}
)

func FixedZone(name string, offset int) *Location { return &Location{name: name, offset: offset} }

func LoadLocation(name string) (*Location, error) {
	switch {
	case name == "" || name == "UTC":
		return UTC, nil
	case name == "Local":
		return Local, nil
	case isZone(name):
		return &Location{name: name, rules: platformZone(name)}, nil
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
	if l.rules != nil {
		return l.rules.offsetAt(unix)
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
	if t.location, t.monotonic = location, 0; location == UTC {
		t.location = nil
	}
	return t
}

func (t Time) UTC() Time   { return t.In(UTC) }
func (t Time) Local() Time { return t.In(Local) }
func (t Time) offset() int { return t.Location().offsetAt(t.Unix()) }

func (t Time) Zone() (name string, offset int) {
	if rules := t.Location().rules; rules != nil {
		return rules.abbreviationAt(t.Unix()), t.offset()
	}
	return t.Location().name, t.offset()
}

func (t Time) IsDST() bool {
	rules := t.Location().rules
	return rules != nil && rules.isSummerAt(t.Unix())
}

func (t Time) ZoneBounds() (start, end Time) {
	if rules := t.Location().rules; rules != nil {
		first, next := rules.periodAt(t.Unix())
		if first != always {
			start = Unix(first, 0).In(t.Location())
		}
		if next != forever {
			end = Unix(next, 0).In(t.Location())
		}
	}
	return
}
