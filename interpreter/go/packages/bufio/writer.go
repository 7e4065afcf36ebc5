package bufio

import (
	"io"
	"unicode/utf8"
)

type Writer struct {
	target  io.Writer
	pending []byte
	// Once set, it is the answer to every write.
	failure error
}

func NewWriter(target io.Writer) *Writer { return NewWriterSize(target, defaultSize) }

func NewWriterSize(target io.Writer, size int) *Writer {
	if w, isBuffered := target.(*Writer); isBuffered && w.Size() >= size {
		return w
	}
	if size <= 0 {
		size = defaultSize
	}
	return &Writer{target: target, pending: make([]byte, 0, size)}
}

func (w *Writer) Size() int               { return cap(w.pending) }
func (w *Writer) Buffered() int           { return len(w.pending) }
func (w *Writer) Available() int          { return w.Size() - w.Buffered() }
func (w *Writer) AvailableBuffer() []byte { return w.pending[w.Buffered():] }

func (w *Writer) Reset(target io.Writer) {
	if w.pending == nil {
		*w = *NewWriter(nil)
	}
	if target != w {
		*w = Writer{target: target, pending: w.pending[:0]}
	}
}

func (w *Writer) Flush() error {
	if w.failure == nil && w.Buffered() > 0 {
		var sent int
		if sent, w.failure = w.target.Write(w.pending); sent < w.Buffered() && w.failure == nil {
			w.failure = io.ErrShortWrite
		}
		w.pending = append(w.pending[:0], w.pending[sent:]...)
	}
	return w.failure
}

// write passes a text that is longer than the buffer straight on, if it is given a way to.
func write[Text string | []byte](w *Writer, text Text, direct func(Text) (int, error)) (total int, err error) {
	for w.failure == nil {
		count := min(len(text), w.Available())
		if count < len(text) && w.Buffered() == 0 && direct != nil {
			count, w.failure = direct(text)
		} else if w.pending = append(w.pending, text[:count]...); count < len(text) {
			w.Flush()
		}
		if total, text = total+count, text[count:]; len(text) == 0 {
			break
		}
	}
	return total, w.failure
}

func (w *Writer) Write(p []byte) (int, error) {
	if len(p) <= w.Available() {
		return write(w, p, nil)
	}
	return write(w, p, w.target.Write)
}

func (w *Writer) WriteString(s string) (int, error) {
	if len(s) > w.Available() {
		if direct, takesStrings := w.target.(io.StringWriter); takesStrings {
			return write(w, s, direct.WriteString)
		}
	}
	return write(w, s, nil)
}

// A rune is not split between two writes, unless the buffer is too small for it.
func (w *Writer) WriteRune(r rune) (int, error) {
	if r >= utf8.RuneSelf && w.Available() < utf8.UTFMax {
		w.Flush()
	}
	return w.WriteString(string(r))
}

func (w *Writer) WriteByte(c byte) error {
	if w.Available() == 0 {
		w.Flush()
	}
	if w.failure == nil {
		w.pending = append(w.pending, c)
	}
	return w.failure
}

func (w *Writer) ReadFrom(source io.Reader) (total int64, err error) {
	for err == nil && w.failure == nil {
		if direct, canRead := w.target.(io.ReaderFrom); canRead && w.Buffered() == 0 {
			count, err := direct.ReadFrom(source)
			w.failure = err
			return total + count, err
		}
		var count int
		if w.Available() > 0 {
			count, err = readSome(source, w.pending[w.Buffered():w.Size()])
		}
		w.pending = w.pending[:w.Buffered()+count]
		if total += int64(count); w.Available() == 0 {
			w.Flush()
		}
	}
	if err == nil || err == io.EOF {
		err = w.failure
	}
	return
}

type ReadWriter struct {
	*Reader
	*Writer
}

func NewReadWriter(r *Reader, w *Writer) *ReadWriter { return &ReadWriter{r, w} }
