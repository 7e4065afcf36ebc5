package unicode

const (
	MaxRune         = '\U0010FFFF'
	ReplacementChar = '\uFFFD'
	MaxASCII        = '\u007F'
	MaxLatin1       = '\u00FF'
	UpperLower      = MaxRune + 1
)

const (
	UpperCase = iota
	LowerCase
	TitleCase
	MaxCase
)

func IsControl(r rune) bool
func IsDigit(r rune) bool
func IsGraphic(r rune) bool
func IsLetter(r rune) bool
func IsLower(r rune) bool
func IsMark(r rune) bool
func IsNumber(r rune) bool
func IsPrint(r rune) bool
func IsPunct(r rune) bool
func IsSpace(r rune) bool
func IsSymbol(r rune) bool
func IsTitle(r rune) bool
func IsUpper(r rune) bool
func SimpleFold(r rune) rune
func ToLower(r rune) rune
func ToTitle(r rune) rune
func ToUpper(r rune) rune

func To(wanted int, r rune) rune {
	switch wanted {
	case UpperCase:
		return ToUpper(r)
	case LowerCase:
		return ToLower(r)
	case TitleCase:
		return ToTitle(r)
	}
	return ReplacementChar
}

type Range16 struct{ Lo, Hi, Stride uint16 }
type Range32 struct{ Lo, Hi, Stride uint32 }

type RangeTable struct {
	R16         []Range16
	R32         []Range32
	LatinOffset int
}

// boundsOf gives the first and the last rune of each range that has a property.
func boundsOf(property string) []rune

func (ranges *RangeTable) add(first, last rune) {
	if last > 0xFFFF {
		ranges.R32 = append(ranges.R32, Range32{uint32(first), uint32(last), 1})
	} else if ranges.R16 = append(ranges.R16, Range16{uint16(first), uint16(last), 1}); last <= MaxLatin1 {
		ranges.LatinOffset++
	}
}

func table(property string) *RangeTable {
	ranges := new(RangeTable)
	for bounds := boundsOf(property); len(bounds) > 0; bounds = bounds[2:] {
		ranges.add(bounds[0], bounds[1])
	}
	return ranges
}

func tableOf(sorted []rune) *RangeTable {
	ranges := new(RangeTable)
	for _, r := range sorted {
		ranges.add(r, r)
	}
	return ranges
}

func script(name string) *RangeTable { return table("Script=" + name) }

func Is(ranges *RangeTable, r rune) bool {
	for _, span := range ranges.R16 {
		if r <= rune(span.Hi) {
			return r >= rune(span.Lo) && (r-rune(span.Lo))%rune(span.Stride) == 0
		}
	}
	for _, span := range ranges.R32 {
		if r <= rune(span.Hi) {
			return r >= rune(span.Lo) && (r-rune(span.Lo))%rune(span.Stride) == 0
		}
	}
	return false
}

func IsOneOf(tables []*RangeTable, r rune) bool {
	for _, ranges := range tables {
		if Is(ranges, r) {
			return true
		}
	}
	return false
}

func In(r rune, tables ...*RangeTable) bool { return IsOneOf(tables, r) }
