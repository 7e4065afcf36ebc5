package strconv

import "errors"

const IntSize = 64

var (
	ErrRange  = errors.New("value out of range")
	ErrSyntax = errors.New("invalid syntax")
)

type NumError struct {
	Func string
	Num  string
	Err  error
}

func (e *NumError) Unwrap() error { return e.Err }

func (e *NumError) Error() string {
	return "strconv." + e.Func + ": parsing " + Quote(e.Num) + ": " + e.Err.Error()
}

func errorFor(function, text, failure string) error {
	switch failure {
	case "":
		return nil
	case "range":
		return &NumError{function, text, ErrRange}
	case "syntax":
		return &NumError{function, text, ErrSyntax}
	}
	return &NumError{function, text, errors.New(failure)}
}

func parseInteger(s string, base, bits int, isSigned bool) (value int64, failure string)
func parseFloatText(s string, bits int) (value float64, failure string)

func parse(function, s string, base, bits int, isSigned bool) (int64, error) {
	if base < 0 || base == 1 || base > 36 {
		return 0, errorFor(function, s, "invalid base "+Itoa(base))
	}
	if bits < 0 || bits > 64 {
		return 0, errorFor(function, s, "invalid bit size "+Itoa(bits))
	}
	if bits == 0 {
		bits = IntSize
	}
	value, failure := parseInteger(s, base, bits, isSigned)
	return value, errorFor(function, s, failure)
}

func Atoi(s string) (int, error) {
	value, err := parse("Atoi", s, 10, IntSize, true)
	return int(value), err
}

func ParseInt(s string, base, bits int) (int64, error) { return parse("ParseInt", s, base, bits, true) }

func ParseUint(s string, base, bits int) (uint64, error) {
	value, err := parse("ParseUint", s, base, bits, false)
	return uint64(value), err
}

func ParseFloat(s string, bits int) (float64, error) {
	value, failure := parseFloatText(s, bits)
	return value, errorFor("ParseFloat", s, failure)
}

func ParseBool(s string) (bool, error) {
	switch s {
	case "true", "True", "TRUE", "t", "T", "1":
		return true, nil
	case "false", "False", "FALSE", "f", "F", "0":
		return false, nil
	}
	return false, errorFor("ParseBool", s, "syntax")
}

func Itoa(i int) string
func FormatInt(i int64, base int) string
func FormatUint(i uint64, base int) string
func FormatFloat(f float64, format byte, precision, bits int) string

func FormatBool(b bool) string {
	if b {
		return "true"
	}
	return "false"
}

func AppendBool(to []byte, b bool) []byte             { return append(to, FormatBool(b)...) }
func AppendInt(to []byte, i int64, base int) []byte   { return append(to, FormatInt(i, base)...) }
func AppendUint(to []byte, i uint64, base int) []byte { return append(to, FormatUint(i, base)...) }

func AppendFloat(to []byte, f float64, format byte, precision, bits int) []byte {
	return append(to, FormatFloat(f, format, precision, bits)...)
}

func IsPrint(r rune) bool
func IsGraphic(r rune) bool
func CanBackquote(s string) bool

func quote(s, kept string) string
func quoteRune(r rune, kept string) string

func Quote(s string) string            { return quote(s, "printable") }
func QuoteToASCII(s string) string     { return quote(s, "ascii") }
func QuoteToGraphic(s string) string   { return quote(s, "graphic") }
func QuoteRune(r rune) string          { return quoteRune(r, "printable") }
func QuoteRuneToASCII(r rune) string   { return quoteRune(r, "ascii") }
func QuoteRuneToGraphic(r rune) string { return quoteRune(r, "graphic") }

func AppendQuote(to []byte, s string) []byte            { return append(to, Quote(s)...) }
func AppendQuoteToASCII(to []byte, s string) []byte     { return append(to, QuoteToASCII(s)...) }
func AppendQuoteToGraphic(to []byte, s string) []byte   { return append(to, QuoteToGraphic(s)...) }
func AppendQuoteRune(to []byte, r rune) []byte          { return append(to, QuoteRune(r)...) }
func AppendQuoteRuneToASCII(to []byte, r rune) []byte   { return append(to, QuoteRuneToASCII(r)...) }
func AppendQuoteRuneToGraphic(to []byte, r rune) []byte { return append(to, QuoteRuneToGraphic(r)...) }

func firstCharacter(s string, mark byte) (value rune, isRune bool, length int)
func unquotePrefix(s string) (value string, length int)

func Unquote(s string) (string, error) {
	if value, length := unquotePrefix(s); length > 0 && length == len(s) {
		return value, nil
	}
	return "", ErrSyntax
}

func QuotedPrefix(s string) (string, error) {
	if _, length := unquotePrefix(s); length > 0 {
		return s[:length], nil
	}
	return "", ErrSyntax
}

func UnquoteChar(s string, mark byte) (value rune, multibyte bool, tail string, err error) {
	if value, isRune, length := firstCharacter(s, mark); length > 0 {
		return value, isRune, s[length:], nil
	}
	return 0, false, "", ErrSyntax
}
