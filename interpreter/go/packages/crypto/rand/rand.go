package rand

import "io"

func fill(p []byte)

type reader struct{}

func (*reader) Read(p []byte) (int, error) {
	fill(p)
	return len(p), nil
}

var Reader io.Reader = &reader{}

func Read(p []byte) (int, error) { return io.ReadFull(Reader, p) }
