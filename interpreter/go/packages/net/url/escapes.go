package url

import (
	"strconv"
	"strings"
)

// A component is the punctuation that may stand unescaped in one part of a URL.
type component string

const (
	inQuery    component = "-_.~"
	inSegment  component = inQuery + "$&+=:@"
	inPath     component = inSegment + ",/;"
	inFragment component = inPath + "?!()*"
	inUserinfo component = inQuery + "$&+,;="
	inHost     component = inUserinfo + `!'()*:[]<>"`
)

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }

func (part component) allows(c byte) bool {
	return isLetter(c) || isDigit(c) || strings.IndexByte(string(part), c) >= 0
}

func (part component) allowsAll(s string) bool {
	for index := range len(s) {
		if !part.allows(s[index]) {
			return false
		}
	}
	return true
}

type EscapeError string
type InvalidHostError string

func (e EscapeError) Error() string { return "invalid URL escape " + strconv.Quote(string(e)) }

func (e InvalidHostError) Error() string {
	return "invalid character " + strconv.Quote(string(e)) + " in host name"
}

func (part component) escape(s string) string {
	const digits = "0123456789ABCDEF"
	var escaped []byte
	for _, c := range []byte(s) {
		switch {
		case part.allows(c):
			escaped = append(escaped, c)
		case c == ' ' && part == inQuery:
			escaped = append(escaped, '+')
		default:
			escaped = append(escaped, '%', digits[c>>4], digits[c&15])
		}
	}
	return string(escaped)
}

func PathEscape(s string) string  { return inSegment.escape(s) }
func QueryEscape(s string) string { return inQuery.escape(s) }

func QueryUnescape(s string) (string, error) {
	if _, err := PathUnescape(s); err != nil {
		return "", err
	}
	return PathUnescape(strings.ReplaceAll(s, "+", " "))
}

func PathUnescape(s string) (string, error) {
	var plain []byte
	for {
		index := strings.IndexByte(s, '%')
		if index < 0 {
			return string(plain) + s, nil
		}
		escape := s[index:min(index+3, len(s))]
		c, err := strconv.ParseUint(escape[1:], 16, 8)
		if err != nil || len(escape) < 3 {
			return "", EscapeError(escape)
		}
		plain = append(append(plain, s[:index]...), byte(c))
		s = s[index+3:]
	}
}

// decode also gives the written form, if escaping would not bring that back.
func (part component) decode(written string) (plain, raw string, err error) {
	if plain, err = PathUnescape(written); err == nil && part.escape(plain) != written {
		raw = written
	}
	return
}

// encode prefers raw, as long as that is a proper way to write plain.
func (part component) encode(plain, raw string) string {
	if decoded, err := PathUnescape(raw); err == nil && decoded == plain && (part + "!'()*[]%").allowsAll(raw) {
		return raw
	}
	return part.escape(plain)
}
