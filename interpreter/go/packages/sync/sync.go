package sync

type Once struct {
	isDone  bool
	running Mutex
}

func (o *Once) Do(f func()) {
	if o.isDone {
		return
	}
	o.running.Lock()
	defer o.running.Unlock()
	if !o.isDone {
		defer func() { o.isDone = true }()
		f()
	}
}

func OnceFunc(f func()) func() {
	var once Once
	var failure any
	return func() {
		once.Do(func() {
			defer func() { failure = recover() }()
			f()
		})
		if failure != nil {
			panic(failure)
		}
	}
}

func OnceValue[T any](f func() T) func() T {
	var result T
	run := OnceFunc(func() { result = f() })
	return func() T {
		run()
		return result
	}
}

func OnceValues[T, U any](f func() (T, U)) func() (T, U) {
	var first T
	var second U
	run := OnceFunc(func() { first, second = f() })
	return func() (T, U) {
		run()
		return first, second
	}
}

// Go empties a pool as it collects garbage. Here a limit keeps it from growing without end.
const poolSize = 64

type Pool struct {
	New   func() any
	spare []any
}

func (p *Pool) Put(x any) {
	if x != nil && len(p.spare) < poolSize {
		p.spare = append(p.spare, x)
	}
}

func (p *Pool) Get() (x any) {
	if last := len(p.spare) - 1; last >= 0 {
		x, p.spare[last], p.spare = p.spare[last], nil, p.spare[:last]
	} else if p.New != nil {
		x = p.New()
	}
	return
}

type Map struct{ entries map[any]any }

func (m *Map) Delete(key any) { delete(m.entries, key) }
func (m *Map) Clear()         { clear(m.entries) }

func (m *Map) Load(key any) (any, bool) {
	value, ok := m.entries[key]
	return value, ok
}

func (m *Map) Store(key, value any) {
	if m.entries == nil {
		m.entries = map[any]any{}
	}
	m.entries[key] = value
}

func (m *Map) LoadOrStore(key, value any) (any, bool) {
	if existing, ok := m.Load(key); ok {
		return existing, true
	}
	m.Store(key, value)
	return value, false
}

func (m *Map) LoadAndDelete(key any) (any, bool) {
	value, ok := m.Load(key)
	m.Delete(key)
	return value, ok
}

func (m *Map) Swap(key, value any) (any, bool) {
	previous, ok := m.Load(key)
	m.Store(key, value)
	return previous, ok
}

func (m *Map) CompareAndSwap(key, old, new any) bool {
	value, ok := m.Load(key)
	if ok = ok && value == old; ok {
		m.Store(key, new)
	}
	return ok
}

func (m *Map) CompareAndDelete(key, old any) bool {
	value, ok := m.Load(key)
	if ok = ok && value == old; ok {
		m.Delete(key)
	}
	return ok
}

func (m *Map) Range(visit func(key, value any) bool) {
	for key, value := range m.entries {
		if !visit(key, value) {
			return
		}
	}
}
