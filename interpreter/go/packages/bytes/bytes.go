package bytes

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func IndexByte(s []byte, c byte) int
func LastIndexByte(s []byte, c byte) int
func Compare(a, b []byte) int

func Equal(a, b []byte) bool          { return len(a) == len(b) && Compare(a, b) == 0 }
func EqualFold(a, b []byte) bool      { return strings.EqualFold(string(a), string(b)) }
func HasPrefix(s, prefix []byte) bool { return Equal(s[:min(len(s), len(prefix))], prefix) }
func HasSuffix(s, suffix []byte) bool { return Equal(s[max(0, len(s)-len(suffix)):], suffix) }
func Clone(s []byte) []byte           { return append(s[:0:0], s...) }

// These two look in windows that double, so that an early match does not pay for all of s.
func Index(s, part []byte) int {
	if len(part) == 1 {
		return IndexByte(s, part[0])
	}
	for text, size := string(part), 64+len(part); ; size *= 2 {
		if index := strings.Index(string(s[:min(size, len(s))]), text); index >= 0 || size >= len(s) {
			return index
		}
	}
}

func LastIndex(s, part []byte) int {
	for text, size := string(part), 64+len(part); ; size *= 2 {
		start := max(0, len(s)-size)
		if index := strings.LastIndex(string(s[start:]), text); index >= 0 || start == 0 {
			return start + index
		}
	}
}

func Count(s, part []byte) int { return strings.Count(string(s), string(part)) }

func IndexRune(s []byte, r rune) int {
	switch {
	case r == utf8.RuneError:
		return IndexAny(s, string(r))
	case utf8.ValidRune(r):
		return Index(s, []byte(string(r)))
	}
	return -1
}

func IndexFunc(s []byte, isWanted func(rune) bool) int {
	for index := 0; index < len(s); {
		r, width := utf8.DecodeRune(s[index:])
		if isWanted(r) {
			return index
		}
		index += width
	}
	return -1
}

func LastIndexFunc(s []byte, isWanted func(rune) bool) int {
	for len(s) > 0 {
		r, width := utf8.DecodeLastRune(s)
		if s = s[:len(s)-width]; isWanted(r) {
			return len(s)
		}
	}
	return -1
}

func among(characters string) func(rune) bool {
	return func(r rune) bool { return strings.ContainsRune(characters, r) }
}

func not(test func(rune) bool) func(rune) bool { return func(r rune) bool { return !test(r) } }

func IndexAny(s []byte, characters string) int             { return IndexFunc(s, among(characters)) }
func LastIndexAny(s []byte, characters string) int         { return LastIndexFunc(s, among(characters)) }
func Contains(s, part []byte) bool                         { return Index(s, part) >= 0 }
func ContainsAny(s []byte, characters string) bool         { return IndexAny(s, characters) >= 0 }
func ContainsRune(s []byte, r rune) bool                   { return IndexRune(s, r) >= 0 }
func ContainsFunc(s []byte, isWanted func(rune) bool) bool { return IndexFunc(s, isWanted) >= 0 }

func Cut(s, separator []byte) (before, after []byte, found bool) {
	index := Index(s, separator)
	if index < 0 {
		return s, nil, false
	}
	return s[:index], s[index+len(separator):], true
}

func CutPrefix(s, prefix []byte) ([]byte, bool) { return TrimPrefix(s, prefix), HasPrefix(s, prefix) }
func CutSuffix(s, suffix []byte) ([]byte, bool) { return TrimSuffix(s, suffix), HasSuffix(s, suffix) }

func TrimPrefix(s, prefix []byte) []byte {
	if HasPrefix(s, prefix) {
		s = s[len(prefix):]
	}
	return s
}

func TrimSuffix(s, suffix []byte) []byte {
	if HasSuffix(s, suffix) {
		s = s[:len(s)-len(suffix)]
	}
	return s
}

func TrimLeftFunc(s []byte, isUnwanted func(rune) bool) []byte {
	if start := IndexFunc(s, not(isUnwanted)); start >= 0 {
		return s[start:]
	}
	return nil
}

func TrimRightFunc(s []byte, isUnwanted func(rune) bool) []byte {
	last := LastIndexFunc(s, not(isUnwanted))
	if last < 0 {
		return s[:0]
	}
	_, width := utf8.DecodeRune(s[last:])
	return s[:last+width]
}

func TrimFunc(s []byte, isUnwanted func(rune) bool) []byte {
	return TrimRightFunc(TrimLeftFunc(s, isUnwanted), isUnwanted)
}

func Trim(s []byte, cutset string) []byte      { return TrimFunc(s, among(cutset)) }
func TrimLeft(s []byte, cutset string) []byte  { return TrimLeftFunc(s, among(cutset)) }
func TrimRight(s []byte, cutset string) []byte { return TrimRightFunc(s, among(cutset)) }
func TrimSpace(s []byte) []byte                { return TrimFunc(s, unicode.IsSpace) }

// partsOf gives the stretches of s that have the lengths of texts, with a gap after each.
func partsOf(s []byte, texts []string, gap int) [][]byte {
	if texts == nil {
		return nil
	}
	parts, start := make([][]byte, len(texts)), 0
	for index, text := range texts {
		end := start + len(text)
		parts[index], start = s[start:end:end], end+gap
	}
	return parts
}

func Split(s, separator []byte) [][]byte      { return SplitN(s, separator, -1) }
func SplitAfter(s, separator []byte) [][]byte { return SplitAfterN(s, separator, -1) }

func SplitN(s, separator []byte, count int) [][]byte {
	return partsOf(s, strings.SplitN(string(s), string(separator), count), len(separator))
}

func SplitAfterN(s, separator []byte, count int) [][]byte {
	return partsOf(s, strings.SplitAfterN(string(s), string(separator), count), 0)
}

func Fields(s []byte) [][]byte { return FieldsFunc(s, unicode.IsSpace) }

func FieldsFunc(s []byte, isSeparator func(rune) bool) [][]byte {
	fields := [][]byte{}
	for {
		if s = TrimLeftFunc(s, isSeparator); s == nil {
			return fields
		}
		end := IndexFunc(s, isSeparator)
		if end < 0 {
			end = len(s)
		}
		fields, s = append(fields, s[:end:end]), s[end:]
	}
}

func Join(parts [][]byte, separator []byte) []byte {
	joined := []byte{}
	for index, part := range parts {
		if index > 0 {
			joined = append(joined, separator...)
		}
		joined = append(joined, part...)
	}
	return joined
}

func Repeat(s []byte, count int) []byte {
	if count < 0 {
		panic("bytes: negative Repeat count")
	}
	if len(s) > 0 && count > (1<<63-1)/len(s) {
		panic("bytes: Repeat output length overflow")
	}
	return []byte(strings.Repeat(string(s), count))
}

func Replace(s, old, new []byte, count int) []byte {
	return []byte(strings.Replace(string(s), string(old), string(new), count))
}

func ToValidUTF8(s, replacement []byte) []byte {
	return []byte(strings.ToValidUTF8(string(s), string(replacement)))
}

func ReplaceAll(s, old, new []byte) []byte         { return Replace(s, old, new, -1) }
func Runes(s []byte) []rune                        { return []rune(string(s)) }
func Map(mapping func(rune) rune, s []byte) []byte { return []byte(strings.Map(mapping, string(s))) }
func Title(s []byte) []byte                        { return []byte(strings.Title(string(s))) }
func ToUpper(s []byte) []byte                      { return []byte(strings.ToUpper(string(s))) }
func ToLower(s []byte) []byte                      { return []byte(strings.ToLower(string(s))) }
func ToTitle(s []byte) []byte                      { return []byte(strings.ToTitle(string(s))) }

func ToUpperSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToUpper, s) }
func ToLowerSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToLower, s) }
func ToTitleSpecial(c unicode.SpecialCase, s []byte) []byte { return Map(c.ToTitle, s) }
