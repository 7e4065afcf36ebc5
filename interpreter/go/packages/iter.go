package iter

import "runtime"

type Seq[V any] func(yield func(V) bool)
type Seq2[K, V any] func(yield func(K, V) bool)

// A coroutine is a goroutine that takes turns with the one that resumes it.
type coroutine struct {
	body              func(pause func() bool)
	resumes           chan bool
	pauses            chan struct{}
	isRunning, isDone bool
	// Repeats a panic or a Goexit of the body in the goroutine that resumed it.
	ending func()
}

func (c *coroutine) run() {
	c.ending = runtime.Goexit
	defer func() {
		if value := recover(); value != nil {
			c.ending = func() { panic(value) }
		}
		c.isDone = true
		c.pauses <- struct{}{}
	}()
	goesOn := true
	c.body(func() bool {
		if !c.isRunning {
			panic("iter.Pull: yield called again before next")
		}
		if goesOn {
			c.isRunning = false
			c.pauses <- struct{}{}
			goesOn = <-c.resumes
		}
		return goesOn
	})
	c.ending = func() {}
}

// resume tells whether the body has paused again.
func (c *coroutine) resume(goesOn bool) bool {
	if c.isDone = c.isDone || c.resumes == nil && !goesOn; c.isDone {
		return false
	}
	if c.isRunning {
		panic("iter.Pull: next called again before yield")
	}
	if c.isRunning = true; c.resumes == nil {
		c.resumes, c.pauses = make(chan bool), make(chan struct{})
		go c.run()
	} else {
		c.resumes <- goesOn
	}
	if <-c.pauses; c.isDone {
		c.ending()
	}
	return !c.isDone
}

func Pull[V any](sequence Seq[V]) (next func() (V, bool), stop func()) {
	nextPair, stop := Pull2(func(yield func(V, bool) bool) {
		sequence(func(value V) bool { return yield(value, true) })
	})
	return func() (V, bool) {
		value, _, ok := nextPair()
		return value, ok
	}, stop
}

func Pull2[K, V any](sequence Seq2[K, V]) (next func() (K, V, bool), stop func()) {
	var key K
	var value V
	c := &coroutine{body: func(pause func() bool) {
		sequence(func(k K, v V) bool {
			key, value = k, v
			return pause()
		})
	}}
	next = func() (noKey K, noValue V, ok bool) {
		if c.resume(true) {
			return key, value, true
		}
		return
	}
	return next, func() { c.resume(false) }
}
