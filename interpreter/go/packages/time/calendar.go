package time

type Month int

const (
	January Month = 1 + iota
	February
	March
	April
	May
	June
	July
	August
	September
	October
	November
	December
)

type Weekday int

const (
	Sunday Weekday = iota
	Monday
	Tuesday
	Wednesday
	Thursday
	Friday
	Saturday
)

func (m Month) String() string {
	if m < January || m > December {
		return "%!Month(" + decimal(uint64(m)) + ")"
	}
	return formatFields("January", &fields{month: int(m)})
}

func (d Weekday) String() string {
	if d < Sunday || d > Saturday {
		return "%!Weekday(" + decimal(uint64(d)) + ")"
	}
	return formatFields("Monday", &fields{weekday: int(d)})
}

// In a year that starts with March, the leap day comes last, and the months follow one formula.
const (
	daysPerEra             = 400*365 + 97
	daysFromMarchToJanuary = 306
)

func daysBeforeYear(yearOfEra int) int {
	return 365*yearOfEra + yearOfEra/4 - yearOfEra/100 + yearOfEra/400
}
func daysBeforeMonth(sinceMarch int) int { return (153*sinceMarch + 2) / 5 }

// dayNumber counts from the first day of the year 1. Any month and day will do.
func dayNumber(year int, month Month, day int) int {
	carried, sinceMarch := divide(int(month-March), 12)
	era, yearOfEra := divide(year+carried, 400)
	return era*daysPerEra + daysBeforeYear(yearOfEra) + daysBeforeMonth(sinceMarch) + day - 1 - daysFromMarchToJanuary
}

// midnight is in Unix time.
func midnight(year int, month Month, day int) int64 {
	return int64(dayNumber(year, month, day))*secondsPerDay - unixEpoch
}

func dateOf(number int) (year int, month Month, day int) {
	era, dayOfEra := divide(number+daysFromMarchToJanuary, daysPerEra)
	if year = dayOfEra / 365; daysBeforeYear(year) > dayOfEra {
		year--
	}
	dayOfYear := dayOfEra - daysBeforeYear(year)
	sinceMarch := (5*dayOfYear + 2) / 153
	return 400*era + year + sinceMarch/10, Month((sinceMarch+2)%12 + 1), dayOfYear - daysBeforeMonth(sinceMarch) + 1
}

func Date(year int, month Month, day, hour, minute, second, nanosecond int, location *Location) Time {
	if location == nil {
		panic("time: missing Location in call to Date")
	}
	t := Unix(midnight(year, month, day)+int64(hour*3600+minute*60+second), int64(nanosecond)).In(location)
	guess := t.Unix() - int64(location.offsetAt(t.Unix()))
	t.seconds -= int64(location.offsetAt(guess))
	return t
}

// wall gives the number of the day, and the second in it, in the time's own zone.
func (t Time) wall() (day, second int) {
	return divide(int(t.seconds)+t.offset(), secondsPerDay)
}

func (t Time) dayNumber() int {
	day, _ := t.wall()
	return day
}

func (t Time) secondOfDay() int {
	_, second := t.wall()
	return second
}

func (t Time) Date() (year int, month Month, day int) { return dateOf(t.dayNumber()) }
func (t Time) Clock() (hour, minute, second int)      { return t.Hour(), t.Minute(), t.Second() }
func (t Time) Hour() int                              { return t.secondOfDay() / 3600 }
func (t Time) Minute() int                            { return t.secondOfDay() / 60 % 60 }
func (t Time) Second() int                            { return t.secondOfDay() % 60 }
func (t Time) Nanosecond() int                        { return int(t.nanoseconds) }
func (t Time) YearDay() int                           { return t.dayNumber() - dayNumber(t.Year(), January, 0) }
func (t Time) Weekday() Weekday                       { return Weekday((t.dayNumber()%7 + 8) % 7) }

func (t Time) Year() int {
	year, _, _ := t.Date()
	return year
}

func (t Time) Month() Month {
	_, month, _ := t.Date()
	return month
}

func (t Time) Day() int {
	_, _, day := t.Date()
	return day
}

// A week belongs to the year of its Thursday.
func (t Time) ISOWeek() (year, week int) {
	thursday := t.dayNumber() - int(t.Weekday()+6)%7 + 3
	year, _, _ = dateOf(thursday)
	return year, (thursday-dayNumber(year, January, 1))/7 + 1
}

func (t Time) AddDate(years, months, days int) Time {
	year, month, day := t.Date()
	return Date(year+years, month+Month(months), day+days, 0, 0, t.secondOfDay(), t.Nanosecond(), t.Location())
}
