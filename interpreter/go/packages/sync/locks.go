package sync

// Goroutines switch only where one of them waits, so none of this needs to be atomic.

type goroutine *struct{}

func currentGoroutine() goroutine
func park(state string)
func wake(g goroutine)
func fatal(message string)

type waiters []goroutine

func (w *waiters) wait(state string) {
	*w = append(*w, currentGoroutine())
	park(state)
}

func (w *waiters) wakeFirst() bool {
	if len(*w) == 0 {
		return false
	}
	wake((*w)[0])
	*w = (*w)[1:]
	return true
}

func (w *waiters) wakeAll() (count int) {
	for w.wakeFirst() {
		count++
	}
	return
}

type Locker interface {
	Lock()
	Unlock()
}

// A Mutex passes straight to the goroutine that has waited longest.
type Mutex struct {
	isLocked bool
	waiting  *waiters
}

func (m *Mutex) TryLock() bool {
	wasLocked := m.isLocked
	m.isLocked = true
	return !wasLocked
}

func (m *Mutex) Lock() {
	if !m.TryLock() {
		made(&m.waiting).wait("sync.Mutex.Lock")
	}
}

func (m *Mutex) Unlock() {
	if !m.isLocked {
		fatal("sync: unlock of unlocked mutex")
	}
	m.isLocked = m.waiting != nil && m.waiting.wakeFirst()
}

// made gives the list, making it if need be. A pointer keeps the locks comparable, as they are in Go.
func made(list **waiters) *waiters {
	if *list == nil {
		*list = new(waiters)
	}
	return *list
}

type RWMutex struct {
	readers                        int
	isWritten                      bool
	waitingReaders, waitingWriters *waiters
}

func (m *RWMutex) TryLock() bool {
	isFree := !m.isWritten && m.readers == 0
	m.isWritten = m.isWritten || isFree
	return isFree
}

func (m *RWMutex) TryRLock() bool {
	if m.isWritten || m.waitingWriters != nil && len(*m.waitingWriters) > 0 {
		return false
	}
	m.readers++
	return true
}

func (m *RWMutex) Lock() {
	if !m.TryLock() {
		made(&m.waitingWriters).wait("sync.RWMutex.Lock")
	}
}

func (m *RWMutex) RLock() {
	if !m.TryRLock() {
		made(&m.waitingReaders).wait("sync.RWMutex.RLock")
	}
}

func (m *RWMutex) Unlock() {
	if !m.isWritten {
		fatal("sync: Unlock of unlocked RWMutex")
	}
	if m.waitingReaders != nil {
		m.readers = m.waitingReaders.wakeAll()
	}
	m.admitWriter()
}

func (m *RWMutex) RUnlock() {
	if m.readers--; m.readers < 0 {
		fatal("sync: RUnlock of unlocked RWMutex")
	}
	m.admitWriter()
}

func (m *RWMutex) admitWriter() {
	m.isWritten = m.readers == 0 && m.waitingWriters != nil && m.waitingWriters.wakeFirst()
}

type readLocker struct{ mutex *RWMutex }

func (r readLocker) Lock()   { r.mutex.RLock() }
func (r readLocker) Unlock() { r.mutex.RUnlock() }

func (m *RWMutex) RLocker() Locker { return readLocker{m} }

type Cond struct {
	L       Locker
	waiting *waiters
}

func NewCond(l Locker) *Cond { return &Cond{L: l} }

func (c *Cond) Signal()    { made(&c.waiting).wakeFirst() }
func (c *Cond) Broadcast() { made(&c.waiting).wakeAll() }

func (c *Cond) Wait() {
	c.L.Unlock()
	made(&c.waiting).wait("sync.Cond.Wait")
	c.L.Lock()
}

type WaitGroup struct {
	count   int
	waiting *waiters
}

func (g *WaitGroup) Done() { g.Add(-1) }

func (g *WaitGroup) Add(delta int) {
	if g.count += delta; g.count < 0 {
		panic("sync: negative WaitGroup counter")
	} else if g.count == 0 {
		made(&g.waiting).wakeAll()
	}
}

func (g *WaitGroup) Wait() {
	if g.count > 0 {
		made(&g.waiting).wait("semacquire")
	}
}
