package http

import (
	"context"
	"io"
	"time"
)

// A timeLimit is the Timeout of a Client, for one request. It lasts until the body is closed.
type timeLimit struct {
	context.Context
	end context.CancelFunc
}

type timeoutError struct{ text string }

func (e *timeoutError) Error() string        { return e.text }
func (e *timeoutError) Timeout() bool        { return true }
func (e *timeoutError) Temporary() bool      { return true }
func (e *timeoutError) Is(target error) bool { return target == context.DeadlineExceeded }

// Tells this limit from a deadline that the request had already.
var errTimeIsUp error = &timeoutError{context.DeadlineExceeded.Error()}

func newTimeLimit(parent context.Context, timeout time.Duration) timeLimit {
	limited, end := context.WithTimeoutCause(parent, timeout, errTimeIsUp)
	return timeLimit{limited, end}
}

func (l timeLimit) explain(err error, when string) error {
	if err == nil || err == io.EOF || context.Cause(l) != errTimeIsUp {
		return err
	}
	return &timeoutError{err.Error() + " (Client.Timeout " + when + ")"}
}

type timedBody struct {
	body  io.ReadCloser
	limit timeLimit
}

func (b timedBody) Read(p []byte) (int, error) {
	count, err := b.body.Read(p)
	return count, b.limit.explain(err, "or context cancellation while reading body")
}

func (b timedBody) Close() error {
	defer b.limit.end()
	return b.body.Close()
}
