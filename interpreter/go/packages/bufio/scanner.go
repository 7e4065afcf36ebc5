package bufio

import (
	"bytes"
	"errors"
	"io"
	"unicode"
	"unicode/utf8"
)

const MaxScanTokenSize = 64 * 1024

var (
	ErrAdvanceTooFar   = errors.New("bufio.Scanner: SplitFunc returns advance count beyond input")
	ErrBadReadCount    = errors.New("bufio.Scanner: Read returned impossible count")
	ErrFinalToken      = errors.New("final token")
	ErrNegativeAdvance = errors.New("bufio.Scanner: SplitFunc returns negative advance count")
	ErrTooLong         = errors.New("bufio.Scanner: token too long")
)

type SplitFunc func(data []byte, atEOF bool) (advance int, token []byte, err error)

type Scanner struct {
	source                io.Reader
	split                 SplitFunc
	longest               int
	buffer, unread, token []byte
	failure               error
	hasBegun, isDone      bool
	// Tokens in a row that took no input.
	stalls int
}

func NewScanner(source io.Reader) *Scanner {
	return &Scanner{source: source, split: ScanLines, longest: MaxScanTokenSize}
}

func (s *Scanner) Bytes() []byte { return s.token }
func (s *Scanner) Text() string  { return string(s.token) }

func (s *Scanner) Err() error {
	if s.failure == io.EOF {
		return nil
	}
	return s.failure
}

func (s *Scanner) Buffer(buffer []byte, longest int) {
	if s.hasBegun {
		panic("Buffer called after Scan")
	}
	s.buffer, s.longest = buffer[:cap(buffer)], longest
}

func (s *Scanner) Split(split SplitFunc) {
	if s.hasBegun {
		panic("Split called after Scan")
	}
	s.split = split
}

func (s *Scanner) Scan() bool {
	for s.hasBegun = true; !s.isDone; {
		atEOF := s.failure != nil
		if (len(s.unread) > 0 || atEOF) && s.findToken(atEOF) {
			return true
		}
		if atEOF {
			s.stop(nil)
		} else if !s.isDone {
			s.fill()
		}
	}
	return false
}

func (s *Scanner) stop(err error) {
	if s.isDone = true; s.Err() == nil {
		s.failure = err
	}
}

func (s *Scanner) findToken(atEOF bool) bool {
	advance, token, err := s.split(s.unread, atEOF)
	switch {
	case err == ErrFinalToken:
		s.token, s.isDone = token, true
		return token != nil
	case err != nil:
		s.stop(err)
	case advance < 0:
		s.stop(ErrNegativeAdvance)
	case advance > len(s.unread):
		s.stop(ErrAdvanceTooFar)
	default:
		s.token, s.unread = token, s.unread[advance:]
		if s.stalls++; advance > 0 || !atEOF {
			s.stalls = 0
		} else if s.stalls > 100 {
			panic("bufio.Scan: too many empty tokens without progressing")
		}
		return token != nil
	}
	return false
}

func (s *Scanner) fill() {
	kept := len(s.unread)
	if kept == len(s.buffer) {
		if kept >= s.longest {
			s.stop(ErrTooLong)
			return
		}
		s.buffer = make([]byte, min(max(2*kept, defaultSize), s.longest))
	}
	// Moving at every short read would make a long token quadratic.
	if cap(s.unread) != cap(s.buffer) {
		copy(s.buffer, s.unread)
	}
	count, err := readSome(s.source, s.buffer[kept:])
	if count < 0 || kept+count > len(s.buffer) {
		count, err = 0, ErrBadReadCount
	}
	s.unread, s.failure = s.buffer[:kept+count], err
}

func withoutReturn(line []byte) []byte {
	if last := len(line) - 1; last >= 0 && line[last] == '\r' {
		return line[:last]
	}
	return line
}

func ScanBytes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) > 0 {
		advance, token = 1, data[:1]
	}
	return
}

func ScanRunes(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if len(data) > 0 && (atEOF || utf8.FullRune(data)) {
		r, width := utf8.DecodeRune(data)
		advance, token = width, []byte(string(r))
	}
	return
}

func ScanLines(data []byte, atEOF bool) (advance int, token []byte, err error) {
	if end := bytes.IndexByte(data, '\n'); end >= 0 {
		advance, token = end+1, withoutReturn(data[:end])
	} else if atEOF && len(data) > 0 {
		advance, token = len(data), withoutReturn(data)
	}
	return
}

func ScanWords(data []byte, atEOF bool) (advance int, token []byte, err error) {
	rest := bytes.TrimLeftFunc(data, unicode.IsSpace)
	advance = len(data) - len(rest)
	if end := bytes.IndexFunc(rest, unicode.IsSpace); end >= 0 {
		_, width := utf8.DecodeRune(rest[end:])
		advance, token = advance+end+width, rest[:end]
	} else if atEOF {
		advance, token = len(data), rest
	}
	return
}
