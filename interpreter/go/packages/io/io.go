package io

import "errors"

const (
	SeekStart = iota
	SeekCurrent
	SeekEnd
)

var (
	EOF              = errors.New("EOF")
	ErrClosedPipe    = errors.New("io: read/write on closed pipe")
	ErrNoProgress    = errors.New("multiple Read calls return no data or error")
	ErrShortBuffer   = errors.New("short buffer")
	ErrShortWrite    = errors.New("short write")
	ErrUnexpectedEOF = errors.New("unexpected EOF")
)

type (
	Reader interface {
		Read(p []byte) (n int, err error)
	}
	Writer interface {
		Write(p []byte) (n int, err error)
	}
	Closer interface{ Close() error }
	Seeker interface {
		Seek(offset int64, whence int) (int64, error)
	}
	ReaderAt interface {
		ReadAt(p []byte, offset int64) (n int, err error)
	}
	WriterAt interface {
		WriteAt(p []byte, offset int64) (n int, err error)
	}
	ReaderFrom interface {
		ReadFrom(r Reader) (n int64, err error)
	}
	WriterTo interface {
		WriteTo(w Writer) (n int64, err error)
	}
	ByteReader interface{ ReadByte() (byte, error) }
	ByteWriter interface{ WriteByte(c byte) error }
	RuneReader interface {
		ReadRune() (r rune, size int, err error)
	}
	StringWriter interface {
		WriteString(s string) (n int, err error)
	}
	ByteScanner interface {
		ByteReader
		UnreadByte() error
	}
	RuneScanner interface {
		RuneReader
		UnreadRune() error
	}
	ReadCloser interface {
		Reader
		Closer
	}
	ReadSeeker interface {
		Reader
		Seeker
	}
	ReadWriter interface {
		Reader
		Writer
	}
	WriteCloser interface {
		Writer
		Closer
	}
	WriteSeeker interface {
		Writer
		Seeker
	}
	ReadSeekCloser interface {
		ReadSeeker
		Closer
	}
	ReadWriteCloser interface {
		ReadWriter
		Closer
	}
	ReadWriteSeeker interface {
		ReadWriter
		Seeker
	}
)

func WriteString(w Writer, s string) (int, error) {
	if direct, ok := w.(StringWriter); ok {
		return direct.WriteString(s)
	}
	return w.Write([]byte(s))
}

func ReadAtLeast(r Reader, buffer []byte, least int) (int, error) {
	if least > len(buffer) {
		return 0, ErrShortBuffer
	}
	total := 0
	for total < least {
		n, err := r.Read(buffer[total:])
		total += n
		if err != nil && total < least {
			if err == EOF && total > 0 {
				err = ErrUnexpectedEOF
			}
			return total, err
		}
	}
	return total, nil
}

func ReadFull(r Reader, buffer []byte) (int, error) { return ReadAtLeast(r, buffer, len(buffer)) }

func ReadAll(r Reader) ([]byte, error) {
	all, chunk := []byte{}, make([]byte, 4096)
	for {
		n, err := r.Read(chunk)
		all = append(all, chunk[:n]...)
		if err != nil {
			return all, unlessEOF(err)
		}
	}
}

func unlessEOF(err error) error {
	if err == EOF {
		return nil
	}
	return err
}

func Copy(to Writer, from Reader) (int64, error) { return CopyBuffer(to, from, nil) }

func CopyN(to Writer, from Reader, count int64) (int64, error) {
	copied, err := Copy(to, LimitReader(from, count))
	if copied == count {
		err = nil
	} else if copied < count && err == nil {
		err = EOF
	}
	return copied, err
}

func CopyBuffer(to Writer, from Reader, buffer []byte) (copied int64, err error) {
	if buffer != nil && len(buffer) == 0 {
		panic("empty buffer in CopyBuffer")
	}
	if source, ok := from.(WriterTo); ok {
		return source.WriteTo(to)
	}
	if target, ok := to.(ReaderFrom); ok {
		return target.ReadFrom(from)
	}
	if buffer == nil {
		buffer = make([]byte, 32<<10)
	}
	for err == nil {
		var n int
		if n, err = from.Read(buffer); n > 0 {
			written, err := to.Write(buffer[:n])
			if written < 0 || written > n {
				return copied, errors.New("invalid write result")
			}
			copied += int64(written)
			if err = unlessWhole(written, n, err); err != nil {
				return copied, err
			}
		}
	}
	return copied, unlessEOF(err)
}

func unlessWhole(written, wanted int, err error) error {
	if err == nil && written < wanted {
		return ErrShortWrite
	}
	return err
}

var Discard Writer = discard{}

type discard struct{}

func (discard) Write(p []byte) (int, error) { return len(p), nil }

func (discard) WriteString(s string) (int, error) { return len(s), nil }

type nopCloser struct{ Reader }

func (nopCloser) Close() error { return nil }

type nopCloserWriterTo struct {
	nopCloser
	WriterTo
}

func NopCloser(r Reader) ReadCloser {
	if direct, ok := r.(WriterTo); ok {
		return nopCloserWriterTo{nopCloser{r}, direct}
	}
	return nopCloser{r}
}
