package iter

type Seq[V any] func(yield func(V) bool)
type Seq2[K, V any] func(yield func(K, V) bool)

// A coroutine is a goroutine that takes turns with the one that resumes it.
type coroutine struct {
	body     func(pause func() bool)
	resumes  chan bool
	pauses   chan struct{}
	isDone   bool
	panicked any
}

func (c *coroutine) run() {
	defer func() {
		c.isDone, c.panicked = true, recover()
		c.pauses <- struct{}{}
	}()
	goesOn := true
	c.body(func() bool {
		if goesOn {
			c.pauses <- struct{}{}
			goesOn = <-c.resumes
		}
		return goesOn
	})
}

// resume tells whether the body has paused again.
func (c *coroutine) resume(goesOn bool) bool {
	switch {
	case c.isDone || c.resumes == nil && !goesOn:
		c.isDone = true
		return false
	case c.resumes == nil:
		c.resumes, c.pauses = make(chan bool), make(chan struct{})
		go c.run()
	default:
		c.resumes <- goesOn
	}
	<-c.pauses
	if c.panicked != nil {
		panic(c.panicked)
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
