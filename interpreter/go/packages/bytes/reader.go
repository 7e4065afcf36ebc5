package bytes

import (
	"errors"
	"io"
	"unicode/utf8"
)

type Reader struct {
	data     []byte
	position int
	// Zero unless the last operation was ReadRune.
	runeWidth int
}

func NewReader(data []byte) *Reader { return &Reader{data: data} }

func (r *Reader) Reset(data []byte) { *r = Reader{data: data} }
func (r *Reader) Size() int64       { return int64(len(r.data)) }
func (r *Reader) Len() int          { return max(0, len(r.data)-r.position) }
func (r *Reader) rest() []byte      { return r.data[len(r.data)-r.Len():] }
func (r *Reader) advance(count int) { r.position, r.runeWidth = r.position+count, 0 }

func (r *Reader) Read(p []byte) (int, error) {
	if r.Len() == 0 {
		return 0, io.EOF
	}
	count := copy(p, r.rest())
	r.advance(count)
	return count, nil
}

func (r *Reader) ReadAt(p []byte, offset int64) (count int, err error) {
	if offset < 0 {
		return 0, errors.New("bytes.Reader.ReadAt: negative offset")
	}
	if count = copy(p, r.data[min(offset, r.Size()):]); count < len(p) || offset >= r.Size() {
		err = io.EOF
	}
	return
}

func (r *Reader) ReadByte() (byte, error) {
	if r.advance(0); r.Len() == 0 {
		return 0, io.EOF
	}
	r.advance(1)
	return r.data[r.position-1], nil
}

func (r *Reader) ReadRune() (rune, int, error) {
	character, width := utf8.DecodeRune(r.rest())
	r.position, r.runeWidth = r.position+width, width
	if width == 0 {
		return 0, 0, io.EOF
	}
	return character, width, nil
}

func (r *Reader) UnreadByte() error {
	if r.position == 0 {
		return errors.New("bytes.Reader.UnreadByte: at beginning of slice")
	}
	r.advance(-1)
	return nil
}

func (r *Reader) UnreadRune() error {
	if r.position == 0 {
		return errors.New("bytes.Reader.UnreadRune: at beginning of slice")
	}
	if r.runeWidth == 0 {
		return errors.New("bytes.Reader.UnreadRune: previous operation was not ReadRune")
	}
	r.advance(-r.runeWidth)
	return nil
}

func (r *Reader) Seek(offset int64, whence int) (int64, error) {
	if r.advance(0); whence < io.SeekStart || whence > io.SeekEnd {
		return 0, errors.New("bytes.Reader.Seek: invalid whence")
	}
	position := int(offset) + [...]int{0, r.position, len(r.data)}[whence]
	if position < 0 {
		return 0, errors.New("bytes.Reader.Seek: negative position")
	}
	r.position = position
	return int64(position), nil
}

func (r *Reader) WriteTo(w io.Writer) (int64, error) {
	count, err := writeAll(w, r.rest(), "bytes.Reader")
	r.advance(count)
	return int64(count), err
}
