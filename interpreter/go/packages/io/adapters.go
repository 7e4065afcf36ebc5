package io

import "errors"

type LimitedReader struct {
	R Reader
	N int64
}

func LimitReader(r Reader, n int64) Reader { return &LimitedReader{r, n} }

func (l *LimitedReader) Read(p []byte) (int, error) {
	if l.N <= 0 {
		return 0, EOF
	}
	n, err := l.R.Read(p[:min(int64(len(p)), l.N)])
	l.N -= int64(n)
	return n, err
}

// cursor is a position that counts from start.
type cursor struct{ start, position int64 }

func (c *cursor) seek(offset int64, whence int, origins ...int64) (int64, error) {
	if whence < 0 || whence >= len(origins) {
		return 0, errors.New("Seek: invalid whence")
	}
	if origins[whence]+offset < 0 {
		return 0, errors.New("Seek: invalid offset")
	}
	c.position = origins[whence] + offset
	return c.position, nil
}

type SectionReader struct {
	cursor
	whole ReaderAt
	size  int64
}

func NewSectionReader(r ReaderAt, offset, size int64) *SectionReader {
	return &SectionReader{cursor{start: offset}, r, size}
}

func (s *SectionReader) Size() int64 { return s.size }

func (s *SectionReader) Outer() (ReaderAt, int64, int64) { return s.whole, s.start, s.size }

func (s *SectionReader) Seek(offset int64, whence int) (int64, error) {
	return s.seek(offset, whence, 0, s.position, s.size)
}

func (s *SectionReader) Read(p []byte) (int, error) {
	n, err := s.ReadAt(p[:min(int64(len(p)), max(0, s.size-s.position))], s.position)
	s.position += int64(n)
	return n, err
}

func (s *SectionReader) ReadAt(p []byte, offset int64) (int, error) {
	if offset < 0 || offset >= s.size {
		return 0, EOF
	}
	n, err := s.whole.ReadAt(p[:min(int64(len(p)), s.size-offset)], s.start+offset)
	if err == nil && n < len(p) {
		err = EOF
	}
	return n, err
}

type OffsetWriter struct {
	cursor
	whole WriterAt
}

func NewOffsetWriter(w WriterAt, offset int64) *OffsetWriter {
	return &OffsetWriter{cursor{start: offset}, w}
}

func (o *OffsetWriter) Seek(offset int64, whence int) (int64, error) {
	return o.seek(offset, whence, 0, o.position)
}

func (o *OffsetWriter) Write(p []byte) (int, error) {
	n, err := o.WriteAt(p, o.position)
	o.position += int64(n)
	return n, err
}

func (o *OffsetWriter) WriteAt(p []byte, offset int64) (int, error) {
	if offset < 0 {
		return 0, errors.New("Seek: invalid offset")
	}
	return o.whole.WriteAt(p, o.start+offset)
}

type teeReader struct {
	source Reader
	copy   Writer
}

func TeeReader(r Reader, w Writer) Reader { return &teeReader{r, w} }

func (t *teeReader) Read(p []byte) (int, error) {
	n, err := t.source.Read(p)
	if n > 0 {
		if written, err := t.copy.Write(p[:n]); err != nil {
			return written, err
		}
	}
	return n, err
}

type multiReader struct{ remaining []Reader }

func MultiReader(readers ...Reader) Reader { return &multiReader{append([]Reader{}, readers...)} }

func (m *multiReader) Read(p []byte) (int, error) {
	for len(m.remaining) > 0 {
		n, err := m.remaining[0].Read(p)
		if err != EOF {
			return n, err
		}
		if m.remaining = m.remaining[1:]; n > 0 && len(m.remaining) == 0 {
			return n, EOF
		} else if n > 0 {
			return n, nil
		}
	}
	return 0, EOF
}

func (m *multiReader) WriteTo(w Writer) (total int64, err error) {
	for ; len(m.remaining) > 0; m.remaining = m.remaining[1:] {
		copied, err := Copy(w, m.remaining[0])
		if total += copied; err != nil {
			return total, err
		}
	}
	return
}

type multiWriter struct{ targets []Writer }

func MultiWriter(writers ...Writer) Writer { return &multiWriter{append([]Writer{}, writers...)} }

func (m *multiWriter) Write(p []byte) (int, error) {
	for _, target := range m.targets {
		if n, err := target.Write(p); err != nil || n < len(p) {
			return n, unlessWhole(n, len(p), err)
		}
	}
	return len(p), nil
}

func (m *multiWriter) WriteString(s string) (int, error) {
	for _, target := range m.targets {
		if n, err := WriteString(target, s); err != nil || n < len(s) {
			return n, unlessWhole(n, len(s), err)
		}
	}
	return len(s), nil
}
