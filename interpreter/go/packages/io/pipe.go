package io

type pipe struct {
	turn    chan struct{} // holds a value during a Write, so that writes do not mix
	offered chan []byte
	taken   chan int
	closed  chan struct{}
	// What each end gets from now on.
	readErr, writeErr error
}

type PipeReader struct{ pipe *pipe }
type PipeWriter struct{ pipe *pipe }

func Pipe() (*PipeReader, *PipeWriter) {
	shared := &pipe{
		turn:    make(chan struct{}, 1),
		offered: make(chan []byte),
		taken:   make(chan int),
		closed:  make(chan struct{}),
	}
	return &PipeReader{shared}, &PipeWriter{shared}
}

func (p *pipe) close(readErr, writeErr error) error {
	if p.readErr == nil {
		p.readErr, p.writeErr = readErr, writeErr
		close(p.closed)
	}
	return nil
}

func (r *PipeReader) Read(p []byte) (int, error) {
	select {
	case data := <-r.pipe.offered:
		n := copy(p, data)
		r.pipe.taken <- n
		return n, nil
	case <-r.pipe.closed:
		return 0, r.pipe.readErr
	}
}

func (w *PipeWriter) Write(p []byte) (n int, err error) {
	w.pipe.turn <- struct{}{}
	defer func() { <-w.pipe.turn }()
	for {
		select {
		case w.pipe.offered <- p[n:]:
			if n += <-w.pipe.taken; n == len(p) {
				return n, nil
			}
		case <-w.pipe.closed:
			return n, w.pipe.writeErr
		}
	}
}

func (r *PipeReader) Close() error { return r.CloseWithError(nil) }
func (w *PipeWriter) Close() error { return w.CloseWithError(nil) }

func (r *PipeReader) CloseWithError(err error) error {
	if err == nil {
		err = ErrClosedPipe
	}
	return r.pipe.close(ErrClosedPipe, err)
}

func (w *PipeWriter) CloseWithError(err error) error {
	if err == nil {
		err = EOF
	}
	return w.pipe.close(err, ErrClosedPipe)
}
