package utf8

const (
	RuneError = '\uFFFD'
	RuneSelf  = 0x80
	MaxRune   = '\U0010FFFF'
	UTFMax    = 4
)

func runeWidth(s string, index int) int
func runeAt(s string, index, width int) rune

func FullRuneInString(s string) bool
func ValidRune(r rune) bool
func RuneCountInString(s string) int

func RuneCount(p []byte) int { return RuneCountInString(string(p)) }
func RuneStart(b byte) bool  { return b>>6 != 2 }
func Valid(p []byte) bool    { return ValidString(string(p)) }

func ValidString(s string) bool {
	for index, r := range s {
		if r == RuneError && runeWidth(s, index) == 1 {
			return false
		}
	}
	return true
}

func RuneLen(r rune) int {
	if !ValidRune(r) {
		return -1
	}
	return len(string(r))
}

func AppendRune(p []byte, r rune) []byte { return append(p, string(r)...) }

func EncodeRune(p []byte, r rune) int {
	encoded := string(r)
	_ = p[len(encoded)-1]
	return copy(p, encoded)
}

func DecodeRuneInString(s string) (rune, int) {
	if s == "" {
		return RuneError, 0
	}
	width := runeWidth(s, 0)
	return runeAt(s, 0, width), width
}

func DecodeRune(p []byte) (rune, int) {
	if len(p) > 0 && p[0] < RuneSelf {
		return rune(p[0]), 1
	}
	return DecodeRuneInString(string(p[:min(len(p), UTFMax)]))
}

func DecodeLastRuneInString(s string) (rune, int) {
	for width := 1; width <= min(len(s), UTFMax); width++ {
		if start := len(s) - width; RuneStart(s[start]) && runeWidth(s, start) == width {
			return runeAt(s, start, width), width
		}
	}
	return RuneError, min(len(s), 1)
}

func DecodeLastRune(p []byte) (rune, int) {
	return DecodeLastRuneInString(string(p[max(0, len(p)-UTFMax):]))
}

func FullRune(p []byte) bool { return FullRuneInString(string(p[:min(len(p), UTFMax)])) }
