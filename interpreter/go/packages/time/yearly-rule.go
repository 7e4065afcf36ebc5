package time

// A yearlyRule is what POSIX writes as CET-1CEST,M3.5.0,M10.5.0/3.
type yearlyRule struct {
	standard, summer zone
	// Each gives a change as the clock shows it just before. Both are nil without a summer time.
	starts, ends func(year int) int64
}

func (r *yearlyRule) at(unix int64) (z zone, start, end int64) {
	z, start, end = r.standard, always, forever
	if r.starts == nil {
		return
	}
	consider := func(next zone, change int64) {
		if change > unix {
			end = min(end, change)
		} else if change >= start {
			z, start = next, change
		}
	}
	for year, count := Unix(unix, 0).UTC().Year()-1, 0; count < 3; year, count = year+1, count+1 {
		consider(r.summer, r.starts(year)-int64(r.standard.offset))
		consider(r.standard, r.ends(year)-int64(r.summer.offset))
	}
	return
}

// readYearlyRule gives nil for one that is malformed.
func readYearlyRule(text string) *yearlyRule {
	reader := &ruleReader{rest: text}
	rule := &yearlyRule{standard: zone{reader.name(), -reader.duration(), false}}
	if reader.rest != "" {
		rule.summer = zone{reader.name(), rule.standard.offset + 3600, true}
		if !reader.accept(',') {
			rule.summer.offset = -reader.duration()
			reader.expect(',')
		}
		rule.starts = reader.change()
		reader.expect(',')
		rule.ends = reader.change()
	}
	if reader.isBad || reader.rest != "" {
		return nil
	}
	return rule
}

type ruleReader struct {
	rest  string
	isBad bool
}

func (r *ruleReader) accept(c byte) (isThere bool) {
	if isThere = r.rest != "" && r.rest[0] == c; isThere {
		r.rest = r.rest[1:]
	}
	return
}

func (r *ruleReader) expect(c byte) { r.isBad = !r.accept(c) || r.isBad }

func (r *ruleReader) take(accepts func(byte) bool) (taken string) {
	taken, r.rest = span(r.rest, accepts)
	r.isBad = r.isBad || taken == ""
	return
}

func (r *ruleReader) name() string {
	if !r.accept('<') {
		return r.take(func(c byte) bool { return c >= 'A' })
	}
	defer r.expect('>')
	return r.take(func(c byte) bool { return c != '>' })
}

func (r *ruleReader) number() (value int) {
	for _, digit := range r.take(isDigit) {
		value = 10*value + int(digit-'0')
	}
	return
}

func (r *ruleReader) duration() int {
	if r.accept('-') {
		return -r.duration()
	}
	r.accept('+')
	seconds := 3600 * r.number()
	for unit := 60; unit > 0 && r.accept(':'); unit /= 60 {
		seconds += unit * r.number()
	}
	return seconds
}

func (r *ruleReader) change() func(year int) int64 {
	day, clock := r.day(), 2*3600
	if r.accept('/') {
		clock = r.duration()
	}
	return func(year int) int64 { return day(year) + int64(clock) }
}

func (r *ruleReader) day() func(year int) int64 {
	if r.accept('J') {
		// This form never counts a leap day, and the year 1 has none.
		_, month, day := dateOf(r.number() - 1)
		return func(year int) int64 { return midnight(year, month, day) }
	} else if !r.accept('M') {
		passed := r.number()
		return func(year int) int64 { return midnight(year, January, 1+passed) }
	}
	month := Month(r.number())
	r.expect('.')
	week := r.number()
	r.expect('.')
	weekday := Weekday(r.number())
	return func(year int) int64 {
		// The fifth week stands for the last seven days.
		first := min(midnight(year, month, 7*week-6), midnight(year, month+1, -6))
		return first + int64(weekday+7-Unix(first, 0).UTC().Weekday())%7*secondsPerDay
	}
}
