package strings

import (
	"errors"
	"io"
	"unicode/utf8"
)

type Reader struct {
	text      string
	position  int
	runeWidth int // of the last read, if that was ReadRune
}

func NewReader(s string) *Reader { return &Reader{text: s} }

func (r *Reader) Reset(s string) { *r = Reader{text: s} }
func (r *Reader) Size() int64    { return int64(len(r.text)) }
func (r *Reader) Len() int       { return len(r.rest()) }
func (r *Reader) rest() string   { return r.text[min(r.position, len(r.text)):] }

func (r *Reader) advance(count int) int {
	r.position += count
	r.runeWidth = 0
	return count
}

func (r *Reader) Read(p []byte) (int, error) {
	if r.Len() == 0 {
		return 0, io.EOF
	}
	return r.advance(copy(p, r.rest())), nil
}

func (r *Reader) ReadAt(p []byte, offset int64) (n int, err error) {
	if offset < 0 {
		return 0, errors.New("strings.Reader.ReadAt: negative offset")
	}
	if n = copy(p, r.text[min(offset, r.Size()):]); n < len(p) || offset >= r.Size() {
		err = io.EOF
	}
	return
}

func (r *Reader) ReadByte() (byte, error) {
	if r.advance(min(r.Len(), 1)) == 0 {
		return 0, io.EOF
	}
	return r.text[r.position-1], nil
}

func (r *Reader) ReadRune() (rune, int, error) {
	character, width := utf8.DecodeRuneInString(r.rest())
	if r.runeWidth = r.advance(width); width == 0 {
		return 0, 0, io.EOF
	}
	return character, width, nil
}

func (r *Reader) UnreadByte() error {
	if r.position == 0 {
		return errors.New("strings.Reader.UnreadByte: at beginning of string")
	}
	r.advance(-1)
	return nil
}

func (r *Reader) UnreadRune() error {
	if r.position == 0 {
		return errors.New("strings.Reader.UnreadRune: at beginning of string")
	}
	if r.advance(-r.runeWidth) == 0 {
		return errors.New("strings.Reader.UnreadRune: previous operation was not ReadRune")
	}
	return nil
}

func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	if whence < io.SeekStart || whence > io.SeekEnd {
		return 0, errors.New("strings.Reader.Seek: invalid whence")
	}
	target := []int{0, r.position, len(r.text)}[whence] + int(offset)
	if target < 0 {
		return 0, errors.New("strings.Reader.Seek: negative position")
	}
	r.advance(target - r.position)
	return int64(target), nil
}

func (r *Reader) WriteTo(w io.Writer) (int64, error) {
	if r.Len() == 0 {
		return 0, nil
	}
	n, err := io.WriteString(w, r.rest())
	if r.advance(n); err == nil && r.Len() > 0 {
		err = io.ErrShortWrite
	}
	return int64(n), err
}
