package runtime

const (
	GOOS     = "js"
	GOARCH   = "wasm"
	Compiler = "vugu-js"
)

type Error interface {
	error
	RuntimeError()
}

func Gosched()
func Goexit()
func NumGoroutine() int

func Version() string    { return "go1.23" }
func NumCPU() int        { return 1 }
func GOMAXPROCS(int) int { return 1 }

// There is one thread, and the JavaScript engine alone decides when memory is collected.

func LockOSThread()   {}
func UnlockOSThread() {}
func KeepAlive(any)   {}

// Other goroutines run while Go collects, and a loop around this call counts on that.
func GC() { Gosched() }

func stackText() string
func callerAt(depth int) (function, file string, line int)

func Stack(buffer []byte, all bool) int { return copy(buffer, stackText()) }

type Frame struct {
	PC       uintptr
	Function string
	File     string
	Line     int
}

// A program counter is twice a place in this list, counted from 1: callers expect that one less is
// still in the same call.
var places []Frame
var counters = map[Frame]uintptr{}

func placeOf(pc uintptr) Frame {
	if pc == 0 || pc > 2*uintptr(len(places)) {
		return Frame{}
	}
	return places[(pc-1)/2]
}

func Caller(skip int) (pc uintptr, file string, line int, ok bool) {
	var frame Frame
	if frame.Function, frame.File, frame.Line = callerAt(skip + 1); frame.Line == 0 {
		return 0, "", 0, false
	}
	if counters[frame] == 0 {
		places = append(places, frame)
		counters[frame] = 2 * uintptr(len(places))
	}
	return counters[frame], frame.File, frame.Line, true
}

func Callers(skip int, pcs []uintptr) (count int) {
	for ; count < len(pcs); count++ {
		pc, _, _, ok := Caller(skip + count)
		if !ok {
			break
		}
		pcs[count] = pc
	}
	return
}

type Frames struct{ remaining []uintptr }

func CallersFrames(pcs []uintptr) *Frames { return &Frames{pcs} }

func (f *Frames) Next() (frame Frame, more bool) {
	if len(f.remaining) > 0 {
		frame = placeOf(f.remaining[0])
		frame.PC, f.remaining = f.remaining[0], f.remaining[1:]
	}
	return frame, len(f.remaining) > 0
}

type Func struct{ name string }

func FuncForPC(pc uintptr) *Func {
	if name := placeOf(pc).Function; name != "" {
		return &Func{name}
	}
	return nil
}

func (f *Func) Name() string {
	if f == nil {
		return ""
	}
	return f.name
}

func (f *Func) FileLine(pc uintptr) (string, int) {
	place := placeOf(pc)
	if place.Line == 0 {
		panic("runtime: FileLine of a program counter that neither Caller nor Callers gave")
	}
	return place.File, place.Line
}
