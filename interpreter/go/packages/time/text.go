package time

import "errors"

const (
	Layout      = "01/02 03:04:05PM '06 -0700"
	ANSIC       = "Mon Jan _2 15:04:05 2006"
	UnixDate    = "Mon Jan _2 15:04:05 MST 2006"
	RubyDate    = "Mon Jan 02 15:04:05 -0700 2006"
	RFC822      = "02 Jan 06 15:04 MST"
	RFC822Z     = "02 Jan 06 15:04 -0700"
	RFC850      = "Monday, 02-Jan-06 15:04:05 MST"
	RFC1123     = "Mon, 02 Jan 2006 15:04:05 MST"
	RFC1123Z    = "Mon, 02 Jan 2006 15:04:05 -0700"
	RFC3339     = "2006-01-02T15:04:05Z07:00"
	RFC3339Nano = "2006-01-02T15:04:05.999999999Z07:00"
	Kitchen     = "3:04PM"
	Stamp       = "Jan _2 15:04:05"
	StampMilli  = Stamp + ".000"
	StampMicro  = Stamp + ".000000"
	StampNano   = Stamp + ".000000000"
	DateOnly    = "2006-01-02"
	TimeOnly    = "15:04:05"
	DateTime    = DateOnly + " " + TimeOnly
)

type fields struct {
	year, month, day, hour, minute, second, nanosecond, weekday, yearDay, offset, namedOffset int
	hasOffset                                                                                 bool
	zone                                                                                      string
}

func quote(text string) string
func formatFields(layout string, f *fields) string
func showsZoneName(layout string) bool
func parseFields(layout, text string, f *fields) (layoutElement, valueElement, message string)

func (t Time) Format(layout string) string {
	// The offset and the name of a zone are slow to find, so neither is asked for more than needed.
	offset := t.offset()
	wall := Time{seconds: t.seconds + int64(offset)}
	year, month, day := wall.Date()
	hour, minute, second := wall.Clock()
	f := &fields{year, int(month), day, hour, minute, second, t.Nanosecond(), int(wall.Weekday()), wall.YearDay(), offset, 0, true, ""}
	if showsZoneName(layout) {
		f.zone, _ = t.Zone()
	}
	return formatFields(layout, f)
}

func (t Time) AppendFormat(b []byte, layout string) []byte { return append(b, t.Format(layout)...) }

func (t Time) String() string {
	text := t.Format(DateTime + ".999999999 -0700 MST")
	if t.monotonic == 0 {
		return text
	}
	sign, size := " m=+", uint64(t.monotonic)
	if t.monotonic < 0 {
		sign, size = " m=-", -size
	}
	return text + sign + decimal(size/1e9) + "." + decimal(1e9 + size%1e9)[1:]
}

func (t Time) GoString() string {
	location := "time.Location(" + quote(t.Location().name) + ")"
	if t.location == nil || t.location == Local {
		location = "time." + t.Location().name
	}
	numbers := ""
	for _, number := range []int{t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond()} {
		numbers += decimal(uint64(number)) + ", "
	}
	year := decimal(uint64(t.Year()))
	if t.Year() < 0 {
		year = "-" + decimal(uint64(-t.Year()))
	}
	return "time.Date(" + year + ", time." + t.Month().String() + ", " + numbers + location + ")"
}

type ParseError struct{ Layout, Value, LayoutElem, ValueElem, Message string }

func (e *ParseError) Error() string {
	start := "parsing time " + quote(e.Value)
	if e.Message != "" {
		return start + e.Message
	}
	return start + " as " + quote(e.Layout) + ": cannot parse " + quote(e.ValueElem) + " as " + quote(e.LayoutElem)
}

func Parse(layout, value string) (Time, error) { return parse(layout, value, UTC, Local) }

func ParseInLocation(layout, value string, location *Location) (Time, error) {
	return parse(layout, value, location, location)
}

func parse(layout, value string, fallback, familiar *Location) (Time, error) {
	f := &fields{month: -1, day: -1, yearDay: -1}
	element, rest, message := parseFields(layout, value, f)
	if element+rest+message == "" {
		message = f.settleDate()
	}
	if element+rest+message != "" {
		return Time{}, &ParseError{layout, value, element, rest, message}
	}
	in := func(location *Location) Time {
		return Date(f.year, Month(f.month), f.day, f.hour, f.minute, f.second, f.nanosecond, location)
	}
	switch {
	case f.zone == "UTC":
		return in(UTC), nil
	case f.hasOffset:
		t := in(FixedZone(f.zone, f.offset))
		if known := t.In(familiar); known.offset() == f.offset && (f.zone == "" || f.zone == known.Format("MST")) {
			return known, nil
		}
		return t, nil
	case f.zone != "":
		// The zone may go by that name in only one half of the year.
		for _, months := range []int{0, 6} {
			if name, offset := in(familiar).AddDate(0, months, 0).Zone(); name == f.zone {
				return in(FixedZone(name, offset)).In(familiar), nil
			}
		}
		// Go reads the time as UTC, and only shows it at the offset that the name may have.
		return in(UTC).In(FixedZone(f.zone, f.namedOffset)), nil
	}
	return in(fallback), nil
}

// settleDate fills in the month and the day, and says what is wrong with them.
func (f *fields) settleDate() string {
	if f.yearDay >= 0 {
		year, month, day := dateOf(dayNumber(f.year, January, f.yearDay))
		if year != f.year {
			return ": day-of-year out of range"
		} else if f.month >= 0 && f.month != int(month) {
			return ": day-of-year does not match month"
		} else if f.day >= 0 && f.day != day {
			return ": day-of-year does not match day"
		}
		f.month, f.day = int(month), day
	}
	if f.month = max(f.month, 1); f.day < 0 {
		f.day = 1
	}
	if _, _, day := dateOf(dayNumber(f.year, Month(f.month), f.day)); day != f.day {
		return ": day out of range"
	}
	return ""
}

func (t Time) marshal(method, mark string) ([]byte, error) {
	if t.Year() < 0 || t.Year() > 9999 {
		return nil, errors.New("Time." + method + ": year outside of range [0,9999]")
	}
	if offset := t.offset(); max(offset, -offset) >= secondsPerDay {
		return nil, errors.New("Time." + method + ": timezone hour outside of range [0,23]")
	}
	return []byte(mark + t.Format(RFC3339Nano) + mark), nil
}

func (t Time) MarshalText() ([]byte, error) { return t.marshal("MarshalText", "") }
func (t Time) MarshalJSON() ([]byte, error) { return t.marshal("MarshalJSON", `"`) }

func (t *Time) UnmarshalText(text []byte) (err error) {
	*t, err = Parse(RFC3339, string(text))
	return
}

func (t *Time) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	} else if len(text) < 2 || text[0] != '"' || text[len(text)-1] != '"' {
		return errors.New("Time.UnmarshalJSON: input is not a JSON string")
	}
	return t.UnmarshalText(text[1 : len(text)-1])
}
