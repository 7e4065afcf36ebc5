package regexp

import (
	"errors"
	"io"
	"strconv"
	"unicode/utf8"
)

type program struct{ _ int }

func compileProgram(pattern string, isPOSIX, isLongest bool) (compiled *program, fault string)
func groupNames(compiled *program) []string
func literalPrefix(compiled *program) (string, bool)
func search(compiled *program, text []byte, start, groupCount int) []int

func QuoteMeta(s string) string

type Regexp struct {
	pattern string
	program *program
	names   []string
	isPOSIX bool
}

func compile(pattern string, isPOSIX bool) (*Regexp, error) {
	for index, r := range pattern {
		if _, width := utf8.DecodeRuneInString(pattern[index:]); r == utf8.RuneError && width == 1 {
			return nil, errors.New("error parsing regexp: invalid UTF-8: `" + pattern[index:] + "`")
		}
	}
	compiled, fault := compileProgram(pattern, isPOSIX, isPOSIX)
	if compiled == nil {
		return nil, errors.New(fault)
	}
	return &Regexp{pattern, compiled, groupNames(compiled), isPOSIX}, nil
}

func mustCompile(name, pattern string, isPOSIX bool) *Regexp {
	re, err := compile(pattern, isPOSIX)
	if err == nil {
		return re
	}
	quoted := "`" + pattern + "`"
	if !strconv.CanBackquote(pattern) {
		quoted = strconv.Quote(pattern)
	}
	panic("regexp: " + name + "(" + quoted + "): " + err.Error())
}

func Compile(pattern string) (*Regexp, error)      { return compile(pattern, false) }
func CompilePOSIX(pattern string) (*Regexp, error) { return compile(pattern, true) }
func MustCompile(pattern string) *Regexp           { return mustCompile("Compile", pattern, false) }
func MustCompilePOSIX(pattern string) *Regexp      { return mustCompile("CompilePOSIX", pattern, true) }

func (re *Regexp) String() string                { return re.pattern }
func (re *Regexp) MarshalText() ([]byte, error)  { return []byte(re.pattern), nil }
func (re *Regexp) NumSubexp() int                { return len(re.names) - 1 }
func (re *Regexp) SubexpNames() []string         { return re.names }
func (re *Regexp) LiteralPrefix() (string, bool) { return literalPrefix(re.program) }
func (re *Regexp) Longest()                      { re.program, _ = compileProgram(re.pattern, re.isPOSIX, true) }

func (re *Regexp) Copy() *Regexp {
	twin := *re
	return &twin
}

func (re *Regexp) UnmarshalText(text []byte) error {
	compiled, err := Compile(string(text))
	if err == nil {
		*re = *compiled
	}
	return err
}

func (re *Regexp) SubexpIndex(wanted string) int {
	for index, name := range re.names {
		if name == wanted && name != "" {
			return index
		}
	}
	return -1
}

// readAll keeps the width of each rune, as positions count the bytes that were read.
func readAll(reader io.RuneReader) (text []byte) {
	for {
		r, width, err := reader.ReadRune()
		if err != nil {
			return
		}
		if r == utf8.RuneError && width == 1 {
			text = append(text, 0xff)
		} else {
			text = utf8.AppendRune(text, r)
		}
	}
}

func (re *Regexp) Match(b []byte) bool              { return search(re.program, b, 0, 0) != nil }
func (re *Regexp) MatchString(s string) bool        { return re.Match([]byte(s)) }
func (re *Regexp) MatchReader(r io.RuneReader) bool { return re.Match(readAll(r)) }

func Match(pattern string, b []byte) (bool, error) {
	re, err := Compile(pattern)
	return err == nil && re.Match(b), err
}

func MatchString(pattern, s string) (bool, error)               { return Match(pattern, []byte(s)) }
func MatchReader(pattern string, r io.RuneReader) (bool, error) { return Match(pattern, readAll(r)) }
