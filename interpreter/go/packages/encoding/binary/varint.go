package binary

import (
	"errors"
	"io"
)

const (
	MaxVarintLen16 = 3
	MaxVarintLen32 = 5
	MaxVarintLen64 = 10
)

// Signed numbers take turns by sign, so that small ones stay short.
func zigzag(value int64) uint64   { return uint64(value<<1 ^ value>>63) }
func unzigzag(value uint64) int64 { return int64(value>>1) ^ -int64(value&1) }

func AppendUvarint(b []byte, value uint64) []byte {
	for ; value > 127; value >>= 7 {
		b = append(b, 128|byte(value))
	}
	return append(b, byte(value))
}

func PutUvarint(b []byte, value uint64) int {
	encoded := AppendUvarint(nil, value)
	_ = b[len(encoded)-1]
	return copy(b, encoded)
}

func AppendVarint(b []byte, value int64) []byte { return AppendUvarint(b, zigzag(value)) }
func PutVarint(b []byte, value int64) int       { return PutUvarint(b, zigzag(value)) }

func Uvarint(b []byte) (value uint64, size int) {
	for index, c := range b {
		if index == MaxVarintLen64 || index == MaxVarintLen64-1 && c > 1 && c < 128 {
			return 0, -index - 1
		}
		if value |= uint64(c&127) << (7 * index); c < 128 {
			return value, index + 1
		}
	}
	return 0, 0
}

func Varint(b []byte) (int64, int) {
	value, size := Uvarint(b)
	return unzigzag(value), size
}

var errOverflow = errors.New("binary: varint overflows a 64-bit integer")

func ReadUvarint(r io.ByteReader) (value uint64, err error) {
	for index := 0; ; index++ {
		c, err := r.ReadByte()
		switch {
		case err == io.EOF && index > 0:
			return value, io.ErrUnexpectedEOF
		case err != nil:
			return value, err
		case index == MaxVarintLen64-1 && c > 1:
			return value, errOverflow
		}
		if value |= uint64(c&127) << (7 * index); c < 128 {
			return value, nil
		}
	}
}

func ReadVarint(r io.ByteReader) (int64, error) {
	value, err := ReadUvarint(r)
	return unzigzag(value), err
}
