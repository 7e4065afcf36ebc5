package fmt

import "io"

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
			if s.peek() == endOfInput {
				panic(scanFailure{io.ErrUnexpectedEOF})
			} else if s.accept("%") == "" {
				fail("missing literal %")
			}
			rest = rest[1:]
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
