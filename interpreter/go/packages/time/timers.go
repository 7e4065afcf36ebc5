package time

type alarm *struct{}

func Sleep(d Duration)
func startAlarm(d Duration, ring func()) alarm
func stopAlarm(a alarm) bool

type Timer struct {
	C     <-chan Time
	ring  func()
	alarm alarm
}

func AfterFunc(d Duration, f func()) *Timer {
	t := &Timer{ring: func() { go f() }}
	t.Reset(d)
	return t
}

func offerTime(ticks chan Time) {
	select {
	case ticks <- Now():
	default:
	}
}

func NewTimer(d Duration) *Timer {
	ticks := make(chan Time, 1)
	t := &Timer{C: ticks, ring: func() { offerTime(ticks) }}
	t.Reset(d)
	return t
}

func After(d Duration) <-chan Time { return NewTimer(d).C }

// As from Go 1.23, a time that nobody has received yet is taken back.
func (t *Timer) Stop() bool {
	if t.ring == nil {
		panic("time: Stop called on uninitialized Timer")
	}
	wasPending := t.alarm != nil && stopAlarm(t.alarm)
	select {
	case <-t.C:
		return true
	default:
		return wasPending
	}
}

func (t *Timer) Reset(d Duration) bool {
	if t.ring == nil {
		panic("time: Reset called on uninitialized Timer")
	}
	wasPending := t.Stop()
	t.alarm = startAlarm(d, t.ring)
	return wasPending
}

type Ticker struct {
	C      <-chan Time
	timer  Timer
	period Duration
	due    Time
}

func NewTicker(d Duration) *Ticker {
	if d <= 0 {
		panic("non-positive interval for NewTicker")
	}
	ticks := make(chan Time, 1)
	t := &Ticker{C: ticks}
	t.timer = Timer{C: ticks, ring: func() {
		offerTime(ticks)
		// Ticks keep to their beat, and those that are missed are dropped.
		t.due = t.due.Add(max(Since(t.due), 0).Truncate(t.period) + t.period)
		t.timer.alarm = startAlarm(Until(t.due), t.timer.ring)
	}}
	t.Reset(d)
	return t
}

func Tick(d Duration) <-chan Time {
	if d <= 0 {
		return nil
	}
	return NewTicker(d).C
}

func (t *Ticker) Stop() {
	if t.timer.ring != nil {
		t.timer.Stop()
	}
}

func (t *Ticker) Reset(d Duration) {
	if d <= 0 {
		panic("non-positive interval for Ticker.Reset")
	}
	if t.timer.ring == nil {
		panic("time: Reset called on uninitialized Ticker")
	}
	t.period, t.due = d, Now().Add(d)
	t.timer.Reset(d)
}
