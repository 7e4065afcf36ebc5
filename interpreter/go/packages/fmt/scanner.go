package fmt

import (
	"errors"
	"internal/streams"
	"io"
)

func readInput(buffer []byte) int
func isSpace(r rune) bool
func isFullRune(text string) bool
func runeWidth(text string, index int) int

func isBlank(r rune) bool { return r != '\n' && isSpace(r) }

type standardInput struct{}

func (standardInput) Read(buffer []byte) (int, error) {
	if _, err := streams.Input(); err != nil {
		return 0, err
	}
	return orEOF(readInput(buffer))
}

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
	source            io.Reader
	last              rune
	isUnread, isAtEnd bool
	// Bytes that were read for a rune, and turned out not to belong to it.
	spare                         string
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

func (s *scanner) nextRune() (rune, error) {
	if runes, ok := s.source.(io.RuneScanner); ok {
		r, _, err := runes.ReadRune()
		return r, err
	}
	for next := make([]byte, 1); !isFullRune(s.spare); s.spare += string(next) {
		if _, err := io.ReadFull(s.source, next); err == io.EOF && s.spare != "" {
			break
		} else if err != nil {
			return 0, err
		}
	}
	r := []rune(s.spare)[0]
	s.spare = s.spare[runeWidth(s.spare, 0):]
	return r, nil
}

func (s *scanner) ReadRune() (r rune, size int, err error) {
	if s.limit == 0 || s.isAtEnd || s.stopsAtNewline && s.last == '\n' && !s.isUnread {
		return 0, 0, io.EOF
	}
	if !s.isUnread {
		if s.last, err = s.nextRune(); err != nil {
			s.isAtEnd = err == io.EOF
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
	return 0, errors.New("ScanState's Read should not be called. Use ReadRune")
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
