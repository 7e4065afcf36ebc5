package utf16

const (
	firstHigh, firstLow, afterLow = 0xd800, 0xdc00, 0xe000
	firstPaired, lastPaired       = 0x10000, 0x10ffff
	replacement                   = '\uFFFD'
)

func IsSurrogate(r rune) bool { return r >= firstHigh && r < afterLow }

func RuneLen(r rune) int {
	if r < 0 || r > lastPaired || IsSurrogate(r) {
		return -1
	} else if r < firstPaired {
		return 1
	}
	return 2
}

func EncodeRune(r rune) (high, low rune) {
	if RuneLen(r) != 2 {
		return replacement, replacement
	}
	return firstHigh + (r-firstPaired)/1024, firstLow + r%1024
}

func DecodeRune(high, low rune) rune {
	if high < firstHigh || high >= firstLow || low < firstLow || low >= afterLow {
		return replacement
	}
	return firstPaired + (high-firstHigh)*1024 + low - firstLow
}

func AppendRune(units []uint16, r rune) []uint16 {
	switch RuneLen(r) {
	case 1:
		return append(units, uint16(r))
	case 2:
		high, low := EncodeRune(r)
		return append(units, uint16(high), uint16(low))
	}
	return append(units, replacement)
}

func Encode(runes []rune) []uint16 {
	units := make([]uint16, 0, len(runes))
	for _, r := range runes {
		units = AppendRune(units, r)
	}
	return units
}

func Decode(units []uint16) []rune {
	runes := make([]rune, 0, len(units))
	for ; len(units) > 0; units = units[1:] {
		r := rune(units[0])
		if IsSurrogate(r) && len(units) == 1 {
			r = replacement
		} else if IsSurrogate(r) {
			if r = DecodeRune(r, rune(units[1])); r != replacement {
				units = units[1:]
			}
		}
		runes = append(runes, r)
	}
	return runes
}
