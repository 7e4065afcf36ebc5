package bytes

import (
	"errors"
	"io"
	"unicode/utf8"
)

const MinRead = 512

var ErrTooLarge = errors.New("bytes.Buffer: too large")

type Buffer struct {
	data  []byte
	start int
	// What the last operation allows to be unread.
	canUnreadByte bool
	runeWidth     int
}

func NewBuffer(data []byte) *Buffer    { return &Buffer{data: data} }
func NewBufferString(s string) *Buffer { return NewBuffer([]byte(s)) }

func (b *Buffer) Bytes() []byte           { return b.data[b.start:] }
func (b *Buffer) Len() int                { return len(b.data) - b.start }
func (b *Buffer) Cap() int                { return cap(b.data) }
func (b *Buffer) Available() int          { return cap(b.data) - len(b.data) }
func (b *Buffer) AvailableBuffer() []byte { return b.data[len(b.data):] }
func (b *Buffer) Reset()                  { *b = Buffer{data: b.data[:0]} }

func (b *Buffer) String() string {
	if b == nil {
		return "<nil>"
	}
	return string(b.Bytes())
}

func (b *Buffer) forgetLastRead() { b.canUnreadByte, b.runeWidth = false, 0 }

func (b *Buffer) Truncate(length int) {
	if length < 0 || length > b.Len() {
		panic("bytes.Buffer: truncation out of range")
	}
	if length == 0 {
		b.start = 0
	}
	b.forgetLastRead()
	b.data = b.data[:b.start+length]
}

func (b *Buffer) Grow(count int) {
	if count < 0 {
		panic("bytes.Buffer.Grow: negative count")
	}
	if count <= b.Available() {
		return
	}
	room := b.data[:0]
	if needed := b.Len() + count; count >= 1<<31 {
		panic(ErrTooLarge)
	} else if needed > cap(b.data)/2 {
		room = make([]byte, 0, max(needed, 2*cap(b.data), 64))
	}
	*b = Buffer{data: append(room, b.Bytes()...)}
}

func (b *Buffer) prepareWrite(count int) {
	b.Grow(count)
	b.forgetLastRead()
}

func (b *Buffer) Write(p []byte) (int, error) {
	b.prepareWrite(len(p))
	b.data = append(b.data, p...)
	return len(p), nil
}

func (b *Buffer) WriteString(s string) (int, error) {
	b.prepareWrite(len(s))
	b.data = append(b.data, s...)
	return len(s), nil
}

func (b *Buffer) WriteByte(c byte) error {
	b.prepareWrite(1)
	b.data = append(b.data, c)
	return nil
}

func (b *Buffer) WriteRune(r rune) (int, error) { return b.WriteString(string(r)) }

func (b *Buffer) ReadFrom(r io.Reader) (total int64, err error) {
	for err == nil {
		b.prepareWrite(MinRead)
		var count int
		if count, err = r.Read(b.data[len(b.data):cap(b.data)]); count < 0 {
			panic(errors.New("bytes.Buffer: reader returned negative count from Read"))
		}
		b.data = b.data[:len(b.data)+count]
		total += int64(count)
	}
	if err == io.EOF {
		err = nil
	}
	return
}

func (b *Buffer) WriteTo(w io.Writer) (int64, error) {
	count, err := writeAll(w, b.Bytes(), "bytes.Buffer")
	if b.Next(count); err == nil {
		b.Reset()
	}
	return int64(count), err
}

func writeAll(w io.Writer, p []byte, owner string) (count int, err error) {
	if len(p) > 0 {
		count, err = w.Write(p)
	}
	if count > len(p) {
		panic(owner + ".WriteTo: invalid Write count")
	}
	if count < len(p) && err == nil {
		err = io.ErrShortWrite
	}
	return
}

func (b *Buffer) Next(count int) []byte {
	next := b.Bytes()[:min(count, b.Len())]
	b.start += len(next)
	b.canUnreadByte, b.runeWidth = len(next) > 0, 0
	return next
}

func (b *Buffer) Read(p []byte) (int, error) {
	count := copy(p, b.Next(len(p)))
	if count == 0 && len(p) > 0 {
		return 0, io.EOF
	}
	return count, nil
}

func (b *Buffer) ReadByte() (byte, error) {
	if next := b.Next(1); len(next) > 0 {
		return next[0], nil
	}
	return 0, io.EOF
}

func (b *Buffer) ReadRune() (rune, int, error) {
	r, width := utf8.DecodeRune(b.Bytes())
	if b.Next(width); width == 0 {
		return 0, 0, io.EOF
	}
	b.runeWidth = width
	return r, width, nil
}

func (b *Buffer) unread(count int) error {
	b.start -= count
	b.forgetLastRead()
	return nil
}

func (b *Buffer) UnreadByte() error {
	if !b.canUnreadByte {
		return errors.New("bytes.Buffer: UnreadByte: previous operation was not a successful read")
	}
	return b.unread(1)
}

func (b *Buffer) UnreadRune() error {
	if b.runeWidth == 0 {
		return errors.New("bytes.Buffer: UnreadRune: previous operation was not a successful ReadRune")
	}
	return b.unread(b.runeWidth)
}

func (b *Buffer) ReadBytes(delimiter byte) ([]byte, error) {
	if index := IndexByte(b.Bytes(), delimiter); index >= 0 {
		return Clone(b.Next(index + 1)), nil
	}
	return append([]byte(nil), b.Next(b.Len())...), io.EOF
}

func (b *Buffer) ReadString(delimiter byte) (string, error) {
	line, err := b.ReadBytes(delimiter)
	return string(line), err
}
