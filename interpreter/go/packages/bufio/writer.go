package bufio

import "io"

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

func (w *Writer) send(p []byte) (count int) {
	if count, w.failure = w.target.Write(p); count < len(p) && w.failure == nil {
		w.failure = io.ErrShortWrite
	}
	return
}

func (w *Writer) Flush() error {
	if w.failure == nil && w.Buffered() > 0 {
		sent := w.send(w.pending)
		w.pending = append(w.pending[:0], w.pending[sent:]...)
	}
	return w.failure
}

func write[Text string | []byte](w *Writer, text Text) (total int, err error) {
	for w.failure == nil {
		count := min(len(text), w.Available())
		if count < len(text) && w.Buffered() == 0 {
			total += w.send([]byte(text))
			break
		}
		w.pending = append(w.pending, text[:count]...)
		if total, text = total+count, text[count:]; len(text) == 0 {
			break
		}
		w.Flush()
	}
	return total, w.failure
}

func (w *Writer) Write(p []byte) (int, error)       { return write(w, p) }
func (w *Writer) WriteString(s string) (int, error) { return write(w, s) }
func (w *Writer) WriteRune(r rune) (int, error)     { return write(w, string(r)) }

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
