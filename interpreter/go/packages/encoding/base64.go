package base64

import (
	"io"
	"strconv"
)

const (
	StdPadding rune = '='
	NoPadding  rune = -1
)

const lettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

var (
	StdEncoding    = NewEncoding(lettersAndDigits + "+/")
	URLEncoding    = NewEncoding(lettersAndDigits + "-_")
	RawStdEncoding = StdEncoding.WithPadding(NoPadding)
	RawURLEncoding = URLEncoding.WithPadding(NoPadding)
)

type CorruptInputError int64

func (e CorruptInputError) Error() string {
	return "illegal base64 data at input byte " + strconv.Itoa(int(e))
}

type Encoding struct {
	alphabet string
	// One more than the value of each character, so that zero is none.
	ranks    [256]byte
	padding  rune
	isStrict bool
}

func isLineBreak(c byte) bool { return c == '\n' || c == '\r' }

func NewEncoding(alphabet string) *Encoding {
	if len(alphabet) != 64 {
		panic("encoding alphabet is not 64-bytes long")
	}
	e := &Encoding{alphabet: alphabet, padding: StdPadding}
	for value, c := range []byte(alphabet) {
		if isLineBreak(c) {
			panic("encoding alphabet contains newline character")
		}
		if e.ranks[c] > 0 {
			panic("encoding alphabet includes duplicate symbols")
		}
		e.ranks[c] = byte(value + 1)
	}
	return e
}

func (e Encoding) WithPadding(padding rune) *Encoding {
	if padding < NoPadding || padding > 0xff || isLineBreak(byte(padding)) {
		panic("invalid padding")
	}
	if padding != NoPadding && e.ranks[padding] > 0 {
		panic("padding contained in alphabet")
	}
	e.padding = padding
	return &e
}

func (e Encoding) Strict() *Encoding {
	e.isStrict = true
	return &e
}

func (e *Encoding) EncodedLen(length int) int {
	if e.padding == NoPadding {
		return length + (length+2)/3
	}
	return (length + 2) / 3 * 4
}

func (e *Encoding) DecodedLen(length int) int {
	if e.padding != NoPadding {
		length -= length % 4
	}
	return length/4*3 + length%4*3/4
}

func (e *Encoding) Encode(to, from []byte) {
	var pending, bits uint32
	count := 0
	for _, c := range from {
		for pending, bits = pending<<8|uint32(c), bits+8; bits >= 6; count++ {
			bits -= 6
			to[count] = e.alphabet[pending>>bits&63]
		}
	}
	if bits > 0 {
		to[count] = e.alphabet[pending<<(6-bits)&63]
		count++
	}
	for ; count < e.EncodedLen(len(from)); count++ {
		to[count] = byte(e.padding)
	}
}

func (e *Encoding) AppendEncode(to, from []byte) []byte {
	longer := append(to, make([]byte, e.EncodedLen(len(from)))...)
	e.Encode(longer[len(to):], from)
	return longer
}

func (e *Encoding) EncodeToString(from []byte) string { return string(e.AppendEncode(nil, from)) }

func skipLineBreaks(from []byte, index int) int {
	for index < len(from) && isLineBreak(from[index]) {
		index++
	}
	return index
}

func (e *Encoding) Decode(to, from []byte) (count int, err error) {
	var group uint32
	size, index := 0, 0
	for ; index < len(from); index++ {
		if rank := e.ranks[from[index]]; rank > 0 {
			if group, size = group<<6|uint32(rank-1), size+1; size == 4 {
				to[count], to[count+1], to[count+2] = byte(group>>16), byte(group>>8), byte(group)
				count, size = count+3, 0
			}
		} else if !isLineBreak(from[index]) {
			break
		}
	}
	if size == 0 && index == len(from) {
		return count, nil
	}
	if index, err = e.skipPadding(from, index, size); err != nil {
		return count, err
	}
	spare := 8 - 2*size
	if e.isStrict && group&(1<<spare-1) != 0 {
		return count, CorruptInputError(index - (4 - size))
	}
	for shift := 8*(size-2) + spare; shift >= spare; shift, count = shift-8, count+1 {
		to[count] = byte(group >> shift)
	}
	if index < len(from) {
		err = CorruptInputError(index)
	}
	return
}

// skipPadding reads what follows a last group of fewer than four characters.
func (e *Encoding) skipPadding(from []byte, index, size int) (int, error) {
	switch {
	case index == len(from) && size > 1 && e.padding == NoPadding:
		return index, nil
	case index == len(from):
		return 0, CorruptInputError(index - size)
	case size < 2 || rune(from[index]) != e.padding:
		return 0, CorruptInputError(index)
	}
	index = skipLineBreaks(from, index+1)
	switch {
	case size == 3:
		return index, nil
	case index == len(from):
		return 0, CorruptInputError(index)
	case rune(from[index]) != e.padding:
		return 0, CorruptInputError(index - 1)
	}
	return skipLineBreaks(from, index+1), nil
}

func (e *Encoding) AppendDecode(to, from []byte) ([]byte, error) {
	decoded := make([]byte, e.DecodedLen(len(from)))
	count, err := e.Decode(decoded, from)
	return append(to, decoded[:count]...), err
}

func (e *Encoding) DecodeString(s string) ([]byte, error) { return e.AppendDecode([]byte{}, []byte(s)) }

type encoder struct {
	encoding *Encoding
	target   io.Writer
	pending  []byte
	failure  error
}

func NewEncoder(encoding *Encoding, w io.Writer) io.WriteCloser {
	return &encoder{encoding: encoding, target: w}
}

func (e *encoder) send(count int) error {
	if count > 0 && e.failure == nil {
		_, e.failure = e.target.Write(e.encoding.AppendEncode(nil, e.pending[:count]))
	}
	e.pending = e.pending[count:]
	return e.failure
}

func (e *encoder) Close() error { return e.send(len(e.pending)) }

func (e *encoder) Write(p []byte) (int, error) {
	if e.pending = append(e.pending, p...); e.send(len(e.pending)/3*3) != nil {
		return 0, e.failure
	}
	return len(p), nil
}

type decoder struct {
	encoding         *Encoding
	source           io.Reader
	pending, decoded []byte
	failure          error
}

func NewDecoder(encoding *Encoding, r io.Reader) io.Reader {
	return &decoder{encoding: encoding, source: r}
}

func (d *decoder) fill() {
	chunk := make([]byte, 1024)
	count, failure := d.source.Read(chunk)
	for _, c := range chunk[:count] {
		if !isLineBreak(c) {
			d.pending = append(d.pending, c)
		}
	}
	ready := len(d.pending) / 4 * 4
	if failure == io.EOF && d.encoding.padding == NoPadding {
		ready = len(d.pending)
	} else if failure == io.EOF && ready < len(d.pending) {
		failure = io.ErrUnexpectedEOF
	}
	if d.decoded, d.failure = d.encoding.AppendDecode(nil, d.pending[:ready]); d.failure == nil {
		d.failure = failure
	}
	d.pending = d.pending[ready:]
}

func (d *decoder) Read(p []byte) (int, error) {
	for len(d.decoded) == 0 {
		if d.failure != nil {
			return 0, d.failure
		}
		d.fill()
	}
	count := copy(p, d.decoded)
	d.decoded = d.decoded[count:]
	return count, nil
}
