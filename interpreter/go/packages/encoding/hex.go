package hex

import (
	"errors"
	"fmt"
	"io"
	"strings"
)

var ErrLength = errors.New("encoding/hex: odd length hex string")

type InvalidByteError byte

func (e InvalidByteError) Error() string {
	return fmt.Sprintf("encoding/hex: invalid byte: %#U", rune(e))
}

func EncodedLen(length int) int { return 2 * length }
func DecodedLen(length int) int { return length / 2 }

func Encode(to, from []byte) int {
	const digits = "0123456789abcdef"
	for index, c := range from {
		to[2*index], to[2*index+1] = digits[c>>4], digits[c&15]
	}
	return EncodedLen(len(from))
}

func AppendEncode(to, from []byte) []byte {
	longer := append(to, make([]byte, EncodedLen(len(from)))...)
	Encode(longer[len(to):], from)
	return longer
}

func EncodeToString(from []byte) string { return string(AppendEncode(nil, from)) }

func Decode(to, from []byte) (int, error) {
	var pair byte
	for index, c := range from {
		if lower := c | 0x20; lower >= 'a' && lower <= 'f' {
			pair = pair<<4 | (lower - 'a' + 10)
		} else if c >= '0' && c <= '9' {
			pair = pair<<4 | (c - '0')
		} else {
			return index / 2, InvalidByteError(c)
		}
		if index%2 == 1 {
			to[index/2] = pair
		}
	}
	if len(from)%2 == 1 {
		return len(from) / 2, ErrLength
	}
	return len(from) / 2, nil
}

func AppendDecode(to, from []byte) ([]byte, error) {
	longer := append(to, make([]byte, DecodedLen(len(from)))...)
	count, err := Decode(longer[len(to):], from)
	return longer[:len(to)+count], err
}

func DecodeString(s string) ([]byte, error) { return AppendDecode([]byte{}, []byte(s)) }

type encoder struct{ target io.Writer }

func NewEncoder(w io.Writer) io.Writer { return &encoder{w} }

func (e *encoder) Write(p []byte) (int, error) {
	count, err := e.target.Write(AppendEncode(nil, p))
	return count / 2, err
}

type decoder struct {
	source  io.Reader
	odd     []byte
	failure error
}

func NewDecoder(r io.Reader) io.Reader { return &decoder{source: r} }

func (d *decoder) Read(p []byte) (int, error) {
	if d.failure != nil || len(p) == 0 {
		return 0, d.failure
	}
	digits := make([]byte, 2*len(p))
	kept := copy(digits, d.odd)
	read, failure := d.source.Read(digits[kept:])
	count, err := Decode(p, digits[:kept+read])
	d.odd, d.failure = digits[2*count:kept+read], failure
	if err == ErrLength && failure == io.EOF {
		d.failure = io.ErrUnexpectedEOF
	} else if err != nil && err != ErrLength {
		d.failure = err
	}
	return count, d.failure
}

func Dump(data []byte) string {
	var text strings.Builder
	d := Dumper(&text)
	d.Write(data)
	d.Close()
	return text.String()
}

type dumper struct {
	target io.Writer
	offset int
	// The column on the right, as far as the line has come.
	shown    []byte
	isClosed bool
}

func Dumper(w io.Writer) io.WriteCloser { return &dumper{target: w} }

// cell gives the next of a line's 16 cells, with what comes before and after it.
func (d *dumper) cell(digits string) (text string) {
	switch d.offset % 16 {
	case 0:
		text = fmt.Sprintf("%08x  %s ", d.offset, digits)
	case 7:
		text = digits + "  "
	case 15:
		text, d.shown = digits+"  |"+string(d.shown)+"|\n", d.shown[:0]
	default:
		text = digits + " "
	}
	d.offset++
	return
}

func (d *dumper) Write(p []byte) (int, error) {
	if d.isClosed {
		return 0, errors.New("encoding/hex: dumper closed")
	}
	for index, c := range p {
		if c < ' ' || c > '~' {
			c = '.'
		}
		d.shown = append(d.shown, c)
		if _, err := io.WriteString(d.target, d.cell(EncodeToString(p[index:index+1]))); err != nil {
			return index, err
		}
	}
	return len(p), nil
}

func (d *dumper) Close() (err error) {
	for d.isClosed = true; d.offset%16 != 0 && err == nil; {
		_, err = io.WriteString(d.target, d.cell("  "))
	}
	return
}
