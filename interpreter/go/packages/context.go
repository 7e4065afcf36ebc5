package context

import (
	"errors"
	"fmt"
	"time"
)

type Context interface {
	Deadline() (deadline time.Time, ok bool)
	Done() <-chan struct{}
	Err() error
	Value(key any) any
}

type CancelFunc func()
type CancelCauseFunc func(cause error)

var Canceled = errors.New("context canceled")
var DeadlineExceeded error = deadlineExceededError{}

type deadlineExceededError struct{}

func (deadlineExceededError) Error() string   { return "context deadline exceeded" }
func (deadlineExceededError) Timeout() bool   { return true }
func (deadlineExceededError) Temporary() bool { return true }

type endless struct{ name string }

func (endless) Deadline() (deadline time.Time, ok bool) { return }
func (endless) Done() <-chan struct{}                   { return nil }
func (endless) Err() error                              { return nil }
func (endless) Value(any) any                           { return nil }
func (c endless) String() string                        { return c.name }

func Background() Context { return endless{"context.Background"} }
func TODO() Context       { return endless{"context.TODO"} }

func required(parent Context) Context {
	if parent == nil {
		panic("cannot create context from nil parent")
	}
	return parent
}

func describe(value any) string {
	switch value.(type) {
	case nil, string, fmt.Stringer:
		return fmt.Sprint(value)
	}
	return fmt.Sprintf("%T", value)
}

type valued struct {
	Context
	key, value any
}

func WithValue(parent Context, key, value any) Context {
	if key == nil {
		panic("nil key")
	}
	// This panics now for a key that cannot be compared, and not at some later lookup.
	_ = key == key
	return &valued{required(parent), key, value}
}

func (c *valued) Value(key any) any {
	if key == c.key {
		return c.value
	}
	return c.Context.Value(key)
}

func (c *valued) String() string {
	return describe(c.Context) + ".WithValue(" + describe(c.key) + ", " + describe(c.value) + ")"
}

type detached struct {
	endless
	parent Context
}

func WithoutCancel(parent Context) Context { return detached{parent: required(parent)} }
func (c detached) String() string          { return describe(c.parent) + ".WithoutCancel" }

func (c detached) Value(key any) any {
	if key == (nearestCancelable{}) {
		return nil
	}
	return c.parent.Value(key)
}

// The key that a cancelable answers with itself.
type nearestCancelable struct{}

// Goroutines take turns, so none of this needs a lock.
type cancelable struct {
	Context
	done       chan struct{}
	err, cause error
	children   map[*cancelable]bool
	// Undoes the link to the parent.
	leave    func() bool
	timer    *time.Timer
	deadline *time.Time
	// For AfterFunc.
	callback func()
}

func (c *cancelable) Done() <-chan struct{} { return c.done }
func (c *cancelable) Err() error            { return c.err }

func (c *cancelable) Deadline() (time.Time, bool) {
	if c.deadline != nil {
		return *c.deadline, true
	}
	return c.Context.Deadline()
}

func (c *cancelable) Value(key any) any {
	if key == (nearestCancelable{}) {
		return c
	}
	return c.Context.Value(key)
}

func (c *cancelable) String() string {
	if c.deadline == nil {
		return describe(c.Context) + ".WithCancel"
	}
	return fmt.Sprintf("%s.WithDeadline(%v [%v])", describe(c.Context), *c.deadline, time.Until(*c.deadline))
}

func (c *cancelable) cancel(err, cause error) {
	if c.err != nil {
		return
	}
	if c.err, c.cause = err, cause; cause == nil {
		c.cause = err
	}
	close(c.done)
	if c.timer != nil {
		c.timer.Stop()
	}
	if c.leave != nil {
		c.leave()
	}
	if c.callback != nil {
		go c.callback()
	}
	for child := range c.children {
		child.cancel(err, cause)
	}
}

func follow(parent Context, callback func()) *cancelable {
	c := &cancelable{Context: required(parent), done: make(chan struct{}), callback: callback}
	c.children = map[*cancelable]bool{}
	nearest, _ := parent.Value(nearestCancelable{}).(*cancelable)
	scheduler, canSchedule := parent.(interface{ AfterFunc(func()) func() bool })
	inherit := func() { c.cancel(parent.Err(), Cause(parent)) }
	switch done := parent.Done(); {
	case done == nil:
	case parent.Err() != nil:
		inherit()
	case nearest != nil && nearest.done == done:
		nearest.children[c] = true
		c.leave = func() bool {
			delete(nearest.children, c)
			return true
		}
	case canSchedule:
		c.leave = scheduler.AfterFunc(inherit)
	default:
		go func() {
			select {
			case <-done:
				inherit()
			case <-c.done:
			}
		}()
	}
	return c
}

func Cause(ctx Context) error {
	if c, isThere := ctx.Value(nearestCancelable{}).(*cancelable); isThere && c.cause != nil {
		return c.cause
	}
	return ctx.Err()
}

func WithCancel(parent Context) (Context, CancelFunc) {
	c := follow(parent, nil)
	return c, func() { c.cancel(Canceled, nil) }
}

func WithCancelCause(parent Context) (Context, CancelCauseFunc) {
	c := follow(parent, nil)
	return c, func(cause error) { c.cancel(Canceled, cause) }
}

func WithDeadlineCause(parent Context, deadline time.Time, cause error) (Context, CancelFunc) {
	if earlier, hasOne := required(parent).Deadline(); hasOne && earlier.Before(deadline) {
		return WithCancel(parent)
	}
	c := follow(parent, nil)
	c.deadline = &deadline
	if wait := time.Until(deadline); wait <= 0 {
		c.cancel(DeadlineExceeded, cause)
	} else if c.err == nil {
		c.timer = time.AfterFunc(wait, func() { c.cancel(DeadlineExceeded, cause) })
	}
	return c, func() { c.cancel(Canceled, nil) }
}

func WithDeadline(parent Context, deadline time.Time) (Context, CancelFunc) {
	return WithDeadlineCause(parent, deadline, nil)
}

func WithTimeoutCause(parent Context, timeout time.Duration, cause error) (Context, CancelFunc) {
	return WithDeadlineCause(parent, time.Now().Add(timeout), cause)
}

func WithTimeout(parent Context, timeout time.Duration) (Context, CancelFunc) {
	return WithTimeoutCause(parent, timeout, nil)
}

func AfterFunc(ctx Context, callback func()) (stop func() bool) {
	c := follow(ctx, callback)
	return func() bool {
		wasWaiting := c.err == nil
		c.callback = nil
		c.cancel(Canceled, nil)
		return wasWaiting
	}
}
