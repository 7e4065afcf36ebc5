package strings

import (
	"unicode"
	"unicode/utf8"
)

func Trim(s, cutset string) string                { return TrimFunc(s, among(cutset)) }
func TrimLeft(s, cutset string) string            { return TrimLeftFunc(s, among(cutset)) }
func TrimRight(s, cutset string) string           { return TrimRightFunc(s, among(cutset)) }
func TrimSpace(s string) string                   { return TrimFunc(s, unicode.IsSpace) }
func TrimFunc(s string, f func(rune) bool) string { return TrimRightFunc(TrimLeftFunc(s, f), f) }

func TrimLeftFunc(s string, f func(rune) bool) string {
	for index, r := range s {
		if !f(r) {
			return s[index:]
		}
	}
	return ""
}

func TrimRightFunc(s string, f func(rune) bool) string {
	for s != "" {
		r, width := utf8.DecodeLastRuneInString(s)
		if !f(r) {
			break
		}
		s = s[:len(s)-width]
	}
	return s
}

func TrimPrefix(s, prefix string) string {
	if HasPrefix(s, prefix) {
		return s[len(prefix):]
	}
	return s
}

func TrimSuffix(s, suffix string) string {
	if HasSuffix(s, suffix) {
		return s[:len(s)-len(suffix)]
	}
	return s
}
