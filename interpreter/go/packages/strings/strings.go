package strings

import (
	"unicode"
	"unicode/utf8"
)

func Index(s, substr string) int
func LastIndex(s, substr string) int
func HasPrefix(s, prefix string) bool
func HasSuffix(s, suffix string) bool
func Join(parts []string, separator string) string
func ToLower(s string) string
func ToUpper(s string) string
func EqualFold(s, t string) bool
func repeat(s string, count int) string
func splitAll(s, separator string) []string
func byteText(c byte) string

func Clone(s string) string { return s }

func Compare(a, b string) int {
	if a == b {
		return 0
	} else if a < b {
		return -1
	}
	return 1
}

func Contains(s, substr string) bool                { return Index(s, substr) >= 0 }
func ContainsAny(s, chars string) bool              { return IndexAny(s, chars) >= 0 }
func ContainsRune(s string, r rune) bool            { return IndexRune(s, r) >= 0 }
func ContainsFunc(s string, f func(rune) bool) bool { return IndexFunc(s, f) >= 0 }

func IndexByte(s string, c byte) int     { return Index(s, byteText(c)) }
func LastIndexByte(s string, c byte) int { return LastIndex(s, byteText(c)) }
func IndexAny(s, chars string) int       { return IndexFunc(s, among(chars)) }
func LastIndexAny(s, chars string) int   { return LastIndexFunc(s, among(chars)) }

func among(chars string) func(rune) bool {
	return func(r rune) bool { return ContainsRune(chars, r) }
}

func IndexRune(s string, wanted rune) int {
	if wanted != utf8.RuneError && utf8.ValidRune(wanted) {
		return Index(s, string(wanted))
	}
	for index, r := range s {
		if r == wanted {
			return index
		}
	}
	return -1
}

func IndexFunc(s string, f func(rune) bool) int {
	for index, r := range s {
		if f(r) {
			return index
		}
	}
	return -1
}

func LastIndexFunc(s string, f func(rune) bool) int {
	for s != "" {
		r, width := utf8.DecodeLastRuneInString(s)
		if s = s[:len(s)-width]; f(r) {
			return len(s)
		}
	}
	return -1
}

func Count(s, substr string) int {
	if substr == "" {
		return utf8.RuneCountInString(s) + 1
	}
	return len(splitAll(s, substr)) - 1
}

func Cut(s, separator string) (before, after string, found bool) {
	if index := Index(s, separator); index >= 0 {
		return s[:index], s[index+len(separator):], true
	}
	return s, "", false
}

func CutPrefix(s, prefix string) (string, bool) { return TrimPrefix(s, prefix), HasPrefix(s, prefix) }
func CutSuffix(s, suffix string) (string, bool) { return TrimSuffix(s, suffix), HasSuffix(s, suffix) }

func Split(s, separator string) []string              { return split(s, separator, "", -1) }
func SplitN(s, separator string, n int) []string      { return split(s, separator, "", n) }
func SplitAfter(s, separator string) []string         { return split(s, separator, separator, -1) }
func SplitAfterN(s, separator string, n int) []string { return split(s, separator, separator, n) }

func split(s, separator, kept string, limit int) []string {
	if limit == 0 {
		return nil
	} else if limit < 0 && separator != "" && kept == "" {
		return splitAll(s, separator)
	}
	parts := []string{}
	for len(parts) != limit-1 && s != "" {
		end := Index(s, separator)
		if separator == "" {
			_, end = utf8.DecodeRuneInString(s)
		} else if end < 0 {
			break
		}
		parts, s = append(parts, s[:end]+kept), s[end+len(separator):]
	}
	if s == "" && separator == "" {
		return parts
	}
	return append(parts, s)
}

func Fields(s string) []string { return FieldsFunc(s, unicode.IsSpace) }

func FieldsFunc(s string, isSeparator func(rune) bool) []string {
	fields, start := []string{}, -1
	for index, r := range s {
		if separates := isSeparator(r); !separates && start < 0 {
			start = index
		} else if separates && start >= 0 {
			fields, start = append(fields, s[start:index]), -1
		}
	}
	if start >= 0 {
		fields = append(fields, s[start:])
	}
	return fields
}

func Repeat(s string, count int) string {
	if count < 0 {
		panic("strings: negative Repeat count")
	}
	if s == "" {
		return ""
	}
	if count > (1<<63-1)/len(s) {
		panic("strings: Repeat output length overflow")
	}
	return repeat(s, count)
}

func ReplaceAll(s, old, new string) string { return Replace(s, old, new, -1) }

func Replace(s, old, new string, n int) string {
	if old != "" {
		if n >= 0 {
			n++
		}
		return Join(SplitN(s, old, n), new)
	}
	replaced := ""
	for ; n != 0; n-- {
		_, width := utf8.DecodeRuneInString(s)
		if replaced, s = replaced+new+s[:width], s[width:]; width == 0 {
			break
		}
	}
	return replaced + s
}

func Map(mapping func(rune) rune, s string) (mapped string) {
	for _, r := range s {
		if r = mapping(r); r >= 0 {
			mapped += string(r)
		}
	}
	return
}

func ToTitle(s string) string                               { return Map(unicode.ToTitle, s) }
func ToTitleSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToTitle, s) }
func ToLowerSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToLower, s) }
func ToUpperSpecial(c unicode.SpecialCase, s string) string { return Map(c.ToUpper, s) }

func Title(s string) (titled string) {
	startsWord := true
	for _, r := range s {
		if startsWord {
			r = unicode.ToTitle(r)
		}
		titled += string(r)
		startsWord = unicode.IsSpace(r) || r < utf8.RuneSelf && r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r)
	}
	return
}

func ToValidUTF8(s, replacement string) (valid string) {
	wasInvalid := false
	for s != "" {
		r, width := utf8.DecodeRuneInString(s)
		isInvalid := r == utf8.RuneError && width == 1
		if !isInvalid {
			valid += s[:width]
		} else if !wasInvalid {
			valid += replacement
		}
		s, wasInvalid = s[width:], isInvalid
	}
	return
}
