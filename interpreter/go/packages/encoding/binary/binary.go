package binary

import (
	"errors"
	"io"
)

type ByteOrder interface {
	Uint16([]byte) uint16
	Uint32([]byte) uint32
	Uint64([]byte) uint64
	PutUint16([]byte, uint16)
	PutUint32([]byte, uint32)
	PutUint64([]byte, uint64)
	String() string
}

type AppendByteOrder interface {
	AppendUint16([]byte, uint16) []byte
	AppendUint32([]byte, uint32) []byte
	AppendUint64([]byte, uint64) []byte
	String() string
}

type byteOrder struct {
	name  string
	isBig bool
}

var (
	LittleEndian = byteOrder{"LittleEndian", false}
	BigEndian    = byteOrder{"BigEndian", true}
	NativeEndian = byteOrder{"NativeEndian", false}
)

func (o byteOrder) String() string   { return o.name }
func (o byteOrder) GoString() string { return "binary." + o.name }

// halves gives where the low and the high half of a number start.
func (o byteOrder) halves(half int) (low, high int) {
	if o.isBig {
		return half, 0
	}
	return 0, half
}

func (o byteOrder) Uint16(b []byte) uint16 {
	low, high := o.halves(1)
	return uint16(b[high])<<8 | uint16(b[low])
}

func (o byteOrder) Uint32(b []byte) uint32 {
	low, high := o.halves(2)
	_ = b[3]
	return uint32(o.Uint16(b[high:]))<<16 | uint32(o.Uint16(b[low:]))
}

func (o byteOrder) Uint64(b []byte) uint64 {
	low, high := o.halves(4)
	_ = b[7]
	return uint64(o.Uint32(b[high:]))<<32 | uint64(o.Uint32(b[low:]))
}

func (o byteOrder) PutUint16(b []byte, value uint16) {
	low, high := o.halves(1)
	_ = b[1]
	b[low], b[high] = byte(value), byte(value>>8)
}

func (o byteOrder) PutUint32(b []byte, value uint32) {
	low, high := o.halves(2)
	_ = b[3]
	o.PutUint16(b[low:], uint16(value))
	o.PutUint16(b[high:], uint16(value>>16))
}

func (o byteOrder) PutUint64(b []byte, value uint64) {
	low, high := o.halves(4)
	_ = b[7]
	o.PutUint32(b[low:], uint32(value))
	o.PutUint32(b[high:], uint32(value>>32))
}

func appendWith[T any](put func([]byte, T), size int, b []byte, value T) []byte {
	longer := append(b, make([]byte, size)...)
	put(longer[len(b):], value)
	return longer
}

func (o byteOrder) AppendUint16(b []byte, value uint16) []byte {
	return appendWith(o.PutUint16, 2, b, value)
}
func (o byteOrder) AppendUint32(b []byte, value uint32) []byte {
	return appendWith(o.PutUint32, 4, b, value)
}
func (o byteOrder) AppendUint64(b []byte, value uint64) []byte {
	return appendWith(o.PutUint64, 8, b, value)
}

func Size(data any) int
func typeName(data any) string
func canStore(data any) bool
func pack(to []byte, isLittle bool, data any)
func unpack(from []byte, isLittle bool, data any)

func isLittle(order ByteOrder) bool { return order.Uint16([]byte{1, 0}) == 1 }

var errTooSmall = errors.New("buffer too small")

func sizeToWrite(name string, data any) (int, error) {
	if size := Size(data); size >= 0 {
		return size, nil
	}
	return 0, errors.New("binary." + name + ": some values are not fixed-sized in type " + typeName(data))
}

func sizeToRead(name string, data any) (int, error) {
	if size := Size(data); size >= 0 && canStore(data) {
		return size, nil
	}
	return 0, errors.New("binary." + name + ": invalid type " + typeName(data))
}

func Append(b []byte, order ByteOrder, data any) ([]byte, error) {
	size, err := sizeToWrite("Append", data)
	if err != nil {
		return nil, err
	}
	return appendWith(func(to []byte, data any) { pack(to, isLittle(order), data) }, size, b, data), nil
}

func Encode(b []byte, order ByteOrder, data any) (int, error) {
	size, err := sizeToWrite("Encode", data)
	if size > len(b) {
		return 0, errTooSmall
	}
	if err == nil {
		pack(b, isLittle(order), data)
	}
	return size, err
}

func Decode(b []byte, order ByteOrder, data any) (int, error) {
	size, err := sizeToRead("Decode", data)
	if size > len(b) {
		return 0, errTooSmall
	}
	if err == nil {
		unpack(b, isLittle(order), data)
	}
	return size, err
}

func Write(w io.Writer, order ByteOrder, data any) error {
	_, err := sizeToWrite("Write", data)
	if err == nil {
		b, _ := Append(nil, order, data)
		_, err = w.Write(b)
	}
	return err
}

func Read(r io.Reader, order ByteOrder, data any) error {
	size, err := sizeToRead("Read", data)
	if err != nil {
		return err
	}
	b := make([]byte, size)
	if _, err = io.ReadFull(r, b); err == nil {
		unpack(b, isLittle(order), data)
	}
	return err
}
