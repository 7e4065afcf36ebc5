package fmt

import (
	"errors"
	"io"
)

type Scanner interface {
	Scan(state ScanState, verb rune) error
}

type ScanState interface {
	ReadRune() (r rune, size int, err error)
	UnreadRune() error
	SkipSpace()
	Token(skipSpace bool, accepts func(rune) bool) (token []byte, err error)
	Width() (width int, ok bool)
	Read(buffer []byte) (n int, err error)
}

func Scan(a ...any) (int, error)                 { return Fscan(standardInput{}, a...) }
func Scanln(a ...any) (int, error)               { return Fscanln(standardInput{}, a...) }
func Scanf(format string, a ...any) (int, error) { return Fscanf(standardInput{}, format, a...) }

func Sscan(text string, a ...any) (int, error)   { return Fscan(&textInput{text}, a...) }
func Sscanln(text string, a ...any) (int, error) { return Fscanln(&textInput{text}, a...) }
func Sscanf(text, format string, a ...any) (int, error) {
	return Fscanf(&textInput{text}, format, a...)
}

func Fscan(r io.Reader, a ...any) (count int, err error) {
	s := &scanner{source: r, limit: -1, skipsNewlines: true}
	defer s.finish(&err)
	for ; count < len(a); count++ {
		s.scanValue(a[count], 'v')
	}
	return
}

func Fscanln(r io.Reader, a ...any) (count int, err error) {
	s := &scanner{source: r, limit: -1, stopsAtNewline: true}
	defer s.finish(&err)
	for ; count < len(a); count++ {
		s.scanValue(a[count], 'v')
	}
	s.takeWhile(isBlank)
	if r := s.take(); r != '\n' && r != endOfInput {
		fail("expected newline")
	}
	return
}

func Fscanf(r io.Reader, format string, a ...any) (count int, err error) {
	s := &scanner{source: r, limit: -1}
	defer s.finish(&err)
	for rest := []rune(format); len(rest) > 0; {
		if rest[0] != '%' {
			rest = s.match(rest)
			continue
		}
		width := -1
		for rest = rest[1:]; len(rest) > 0 && isDigit(rest[0], 10); rest = rest[1:] {
			width = max(width, 0)*10 + int(rest[0]-'0')
		}
		if len(rest) == 0 {
			fail("missing verb: % at end of format string")
		}
		if rest[0] != 'c' {
			s.SkipSpace()
		}
		if rest[0] == '%' {
			rest = s.match(rest)
			continue
		}
		if count == len(a) {
			fail("too few operands for format '%" + string(rest) + "'")
		}
		s.limit = width
		s.scanValue(a[count], rest[0])
		s.limit, rest = -1, rest[1:]
		count++
	}
	if count < len(a) {
		fail("too many operands")
	}
	return
}

// match reads what the start of a format spells out, and gives the rest of the format.
func (s *scanner) match(format []rune) []rune {
	if !isSpace(format[0]) {
		if r := s.peek(); r == endOfInput {
			panic(scanFailure{io.ErrUnexpectedEOF})
		} else if r != format[0] {
			fail("input does not match format")
		}
		s.take()
		return format[1:]
	}
	hasBlank, hasNewline := false, false
	for ; len(format) > 0 && isSpace(format[0]); format = format[1:] {
		if hasBlank = format[0] != '\n'; !hasBlank {
			hasNewline = true
			s.takeWhile(isBlank)
			if r := s.take(); r != '\n' && r != endOfInput {
				fail("newline in format does not match input")
			}
		}
	}
	if hasBlank && s.takeWhile(isBlank) == "" && !hasNewline {
		if r := s.peek(); r == '\n' {
			fail("newline in input does not match format")
		} else if r != endOfInput {
			fail("expected space in input to match format")
		}
	}
	return format
}

func readInput(buffer []byte) int
func isSpace(r rune) bool

func isBlank(r rune) bool { return r != '\n' && isSpace(r) }

type standardInput struct{}

func (standardInput) Read(buffer []byte) (int, error) { return orEOF(readInput(buffer)) }

type textInput struct{ rest string }

func (t *textInput) Read(buffer []byte) (int, error) {
	n := copy(buffer, t.rest)
	t.rest = t.rest[n:]
	return orEOF(n)
}

func orEOF(n int) (int, error) {
	if n == 0 {
		return 0, io.EOF
	}
	return n, nil
}

const endOfInput = -1

type scanFailure struct{ err error }

func fail(message string) { panic(scanFailure{errors.New(message)}) }

type scanner struct {
	source                        io.Reader
	last                          rune
	isUnread                      bool
	limit                         int // how many more runes the operand may take, or -1
	skipsNewlines, stopsAtNewline bool
}

// finish turns a failure into an error, and gives back a rune that was only looked at.
func (s *scanner) finish(err *error) {
	if source, ok := s.source.(io.RuneScanner); ok && s.isUnread {
		source.UnreadRune()
	}
	if thrown := recover(); thrown != nil {
		failure, ok := thrown.(scanFailure)
		if !ok {
			panic(thrown)
		}
		*err = failure.err
	}
}

func readRune(source io.Reader) (rune, error) {
	if runes, ok := source.(io.RuneScanner); ok {
		r, _, err := runes.ReadRune()
		return r, err
	}
	encoded := make([]byte, 4)
	if _, err := io.ReadFull(source, encoded[:1]); err != nil {
		return 0, err
	}
	if encoded[0] >= 0xC0 {
		io.ReadFull(source, encoded[1:max(2, encoded[0]>>4-11)])
	}
	return []rune(string(encoded))[0], nil
}

func (s *scanner) ReadRune() (r rune, size int, err error) {
	if s.limit == 0 || s.stopsAtNewline && s.last == '\n' && !s.isUnread {
		return 0, 0, io.EOF
	}
	if !s.isUnread {
		if s.last, err = readRune(s.source); err != nil {
			return 0, 0, err
		}
	}
	if s.isUnread = false; s.limit > 0 {
		s.limit--
	}
	return s.last, len(string(s.last)), nil
}

func (s *scanner) UnreadRune() error {
	if s.isUnread = true; s.limit >= 0 {
		s.limit++
	}
	return nil
}

func (s *scanner) Width() (int, bool) { return max(s.limit, 0), s.limit >= 0 }

func (s *scanner) Read([]byte) (int, error) {
	return 0, errors.New("a ScanState is read with ReadRune")
}

func (s *scanner) SkipSpace() {
	if s.skipsNewlines {
		s.takeWhile(isSpace)
	} else if s.takeWhile(isBlank); s.accept("\n") != "" {
		fail("unexpected newline")
	}
}

func (s *scanner) Token(skipSpace bool, accepts func(rune) bool) ([]byte, error) {
	if skipSpace {
		s.SkipSpace()
	}
	if accepts == nil {
		accepts = func(r rune) bool { return !isSpace(r) }
	}
	return []byte(s.takeWhile(accepts)), nil
}

func (s *scanner) take() rune {
	r, _, err := s.ReadRune()
	if err == io.EOF {
		return endOfInput
	} else if err != nil {
		panic(scanFailure{err})
	}
	return r
}

func (s *scanner) peek() rune {
	r := s.take()
	if r != endOfInput {
		s.UnreadRune()
	}
	return r
}

func (s *scanner) takeWhile(accepts func(rune) bool) (taken string) {
	for r := s.peek(); r != endOfInput && accepts(r); r = s.peek() {
		taken += string(s.take())
	}
	return
}

// accept takes the next rune if it is among the choices.
func (s *scanner) accept(choices string) string {
	if isAmong(s.peek(), choices) {
		return string(s.take())
	}
	return ""
}
