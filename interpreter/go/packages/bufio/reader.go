package bufio

import (
	"bytes"
	"errors"
	"io"
	"unicode/utf8"
)

const defaultSize = 4096

var (
	ErrBufferFull        = errors.New("bufio: buffer full")
	ErrInvalidUnreadByte = errors.New("bufio: invalid use of UnreadByte")
	ErrInvalidUnreadRune = errors.New("bufio: invalid use of UnreadRune")
	ErrNegativeCount     = errors.New("bufio: negative count")
)

// readSome asks again while the source gives neither data nor an error.
func readSome(source io.Reader, room []byte) (int, error) {
	for range 100 {
		if count, err := source.Read(room); count != 0 || err != nil {
			return count, err
		}
	}
	return 0, io.ErrNoProgress
}

type Reader struct {
	source io.Reader
	buffer []byte
	unread []byte
	// It is held back until the data before it is read.
	failure error
	// What the last operation allows to be unread.
	lastByte      byte
	canUnreadByte bool
	runeWidth     int
}

func NewReader(source io.Reader) *Reader { return NewReaderSize(source, defaultSize) }

func NewReaderSize(source io.Reader, size int) *Reader {
	if r, isBuffered := source.(*Reader); isBuffered && r.Size() >= size {
		return r
	}
	return &Reader{source: source, buffer: make([]byte, max(size, 16))}
}

func (r *Reader) Size() int     { return len(r.buffer) }
func (r *Reader) Buffered() int { return len(r.unread) }

func (r *Reader) Reset(source io.Reader) {
	if r.buffer == nil {
		*r = *NewReader(nil)
	}
	if source != r {
		*r = Reader{source: source, buffer: r.buffer}
	}
}

func checkCount(count int, err error) (int, error) {
	if count < 0 {
		panic(errors.New("bufio: reader returned negative count from Read"))
	}
	return count, err
}

// fill reads more, and tells whether it could try.
func (r *Reader) fill() bool {
	if r.failure != nil || r.Buffered() == r.Size() {
		return false
	}
	kept := copy(r.buffer, r.unread)
	count, err := checkCount(readSome(r.source, r.buffer[kept:]))
	r.unread, r.failure = r.buffer[:kept+count], err
	return true
}

// stopReason tells why fill gave up. A failure is told only once.
func (r *Reader) stopReason() (err error) {
	if err, r.failure = r.failure, nil; err == nil {
		err = ErrBufferFull
	}
	return
}

func (r *Reader) take(count int) []byte {
	taken := r.unread[:count]
	r.unread = r.unread[count:]
	r.noteRead(taken)
	return taken
}

func (r *Reader) noteRead(p []byte) {
	if r.runeWidth = 0; len(p) > 0 {
		r.lastByte, r.canUnreadByte = p[len(p)-1], true
	}
}

func (r *Reader) Peek(count int) ([]byte, error) {
	if count < 0 {
		return nil, ErrNegativeCount
	}
	r.canUnreadByte, r.runeWidth = false, 0
	for r.Buffered() < count && r.fill() {
	}
	switch {
	case count <= r.Buffered():
		return r.unread[:count], nil
	case count > r.Size():
		return r.unread, ErrBufferFull
	}
	return r.unread, r.stopReason()
}

func (r *Reader) Discard(count int) (discarded int, err error) {
	if count < 0 {
		return 0, ErrNegativeCount
	}
	for discarded < count && err == nil {
		var next []byte
		next, err = r.Peek(min(count-discarded, r.Size()))
		r.unread = r.unread[len(next):]
		discarded += len(next)
	}
	return
}

func (r *Reader) Read(p []byte) (count int, err error) {
	if r.Buffered() == 0 && r.failure == nil && len(p) > 0 {
		if len(p) >= r.Size() {
			count, err = checkCount(r.source.Read(p))
			r.noteRead(p[:count])
			return
		}
		count, r.failure = checkCount(r.source.Read(r.buffer))
		r.unread = r.buffer[:count]
	}
	if r.Buffered() == 0 && r.failure != nil {
		return 0, r.stopReason()
	}
	return copy(p, r.take(min(len(p), r.Buffered()))), nil
}

func (r *Reader) ReadByte() (byte, error) {
	for r.runeWidth = 0; r.Buffered() == 0; {
		if !r.fill() {
			return 0, r.stopReason()
		}
	}
	return r.take(1)[0], nil
}

func (r *Reader) ReadRune() (rune, int, error) {
	for r.runeWidth = 0; !utf8.FullRune(r.unread) && r.fill(); {
	}
	character, width := utf8.DecodeRune(r.unread)
	if width == 0 {
		return 0, 0, r.stopReason()
	}
	r.take(width)
	r.runeWidth = width
	return character, width, nil
}

// stepBack fails if a fill has since moved the data to the front.
func (r *Reader) stepBack(count int) bool {
	start := cap(r.buffer) - cap(r.unread)
	if count == 0 || start < count {
		return false
	}
	r.unread = r.buffer[start-count : start+r.Buffered()]
	r.canUnreadByte, r.runeWidth = false, 0
	return true
}

func (r *Reader) UnreadByte() error {
	if r.canUnreadByte && r.Buffered() == 0 {
		r.unread = r.buffer[1:1]
	}
	if !r.canUnreadByte || !r.stepBack(1) {
		return ErrInvalidUnreadByte
	}
	r.unread[0] = r.lastByte
	return nil
}

func (r *Reader) UnreadRune() error {
	if !r.stepBack(r.runeWidth) {
		return ErrInvalidUnreadRune
	}
	return nil
}

func (r *Reader) ReadSlice(delimiter byte) ([]byte, error) {
	for searched := 0; ; {
		if index := bytes.IndexByte(r.unread[searched:], delimiter); index >= 0 {
			return r.take(searched + index + 1), nil
		}
		if searched = r.Buffered(); !r.fill() {
			return r.take(searched), r.stopReason()
		}
	}
}

func (r *Reader) ReadLine() (line []byte, isPrefix bool, err error) {
	line, err = r.ReadSlice('\n')
	switch {
	case len(line) == 0:
		return nil, false, err
	case err == nil:
		return withoutReturn(line[:len(line)-1]), false, nil
	case err != ErrBufferFull:
		return line, false, nil
	}
	// The \n of a last \r may be yet to come.
	part := withoutReturn(line)
	r.stepBack(len(line) - len(part))
	return part, true, nil
}

func (r *Reader) ReadBytes(delimiter byte) ([]byte, error) {
	for line := []byte{}; ; {
		part, err := r.ReadSlice(delimiter)
		if line = append(line, part...); err != ErrBufferFull {
			return line, err
		}
	}
}

func (r *Reader) ReadString(delimiter byte) (string, error) {
	line, err := r.ReadBytes(delimiter)
	return string(line), err
}

func (r *Reader) WriteTo(w io.Writer) (total int64, err error) {
	r.canUnreadByte, r.runeWidth = false, 0
	// Go writes what is buffered first, even if that is nothing.
	for isFirst := true; isFirst || r.Buffered() > 0 || r.fill(); isFirst = false {
		if r.Buffered() == 0 && !isFirst {
			continue
		}
		count, err := w.Write(r.unread)
		r.unread = r.unread[count:]
		if total += int64(count); err != nil {
			return total, err
		}
	}
	if err = r.stopReason(); err == io.EOF {
		err = nil
	}
	return
}
