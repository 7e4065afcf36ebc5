package atomic

// Goroutines switch only where one of them waits, so every plain operation is atomic.

type cell[T comparable] struct{ value T }

func (c *cell[T]) Load() T                        { return c.value }
func (c *cell[T]) Store(value T)                  { c.value = value }
func (c *cell[T]) Swap(new T) T                   { return swap(&c.value, new) }
func (c *cell[T]) CompareAndSwap(old, new T) bool { return compareAndSwap(&c.value, old, new) }

type integer interface {
	int32 | int64 | uint32 | uint64 | uintptr
}

type counter[T integer] struct{ cell[T] }

func (c *counter[T]) And(mask T) T { return c.Swap(c.value & mask) }
func (c *counter[T]) Or(mask T) T  { return c.Swap(c.value | mask) }

func (c *counter[T]) Add(delta T) T {
	c.value += delta
	return c.value
}

type (
	Bool           struct{ cell[bool] }
	Pointer[T any] struct{ cell[*T] }
	Int32          struct{ counter[int32] }
	Int64          struct{ counter[int64] }
	Uint32         struct{ counter[uint32] }
	Uint64         struct{ counter[uint64] }
	Uintptr        struct{ counter[uintptr] }
)

func swap[T any](address *T, new T) (old T) {
	old, *address = *address, new
	return
}

func compareAndSwap[T comparable](address *T, old, new T) bool {
	matches := *address == old
	if matches {
		*address = new
	}
	return matches
}

func add[T integer](address *T, delta T) T {
	*address += delta
	return *address
}

func LoadInt32(address *int32) int32             { return *address }
func StoreInt32(address *int32, value int32)     { *address = value }
func AddInt32(address *int32, delta int32) int32 { return add(address, delta) }
func AndInt32(address *int32, mask int32) int32  { return swap(address, *address&mask) }
func OrInt32(address *int32, mask int32) int32   { return swap(address, *address|mask) }
func SwapInt32(address *int32, new int32) int32  { return swap(address, new) }
func CompareAndSwapInt32(address *int32, old, new int32) bool {
	return compareAndSwap(address, old, new)
}

func LoadInt64(address *int64) int64             { return *address }
func StoreInt64(address *int64, value int64)     { *address = value }
func AddInt64(address *int64, delta int64) int64 { return add(address, delta) }
func AndInt64(address *int64, mask int64) int64  { return swap(address, *address&mask) }
func OrInt64(address *int64, mask int64) int64   { return swap(address, *address|mask) }
func SwapInt64(address *int64, new int64) int64  { return swap(address, new) }
func CompareAndSwapInt64(address *int64, old, new int64) bool {
	return compareAndSwap(address, old, new)
}

func LoadUint32(address *uint32) uint32              { return *address }
func StoreUint32(address *uint32, value uint32)      { *address = value }
func AddUint32(address *uint32, delta uint32) uint32 { return add(address, delta) }
func AndUint32(address *uint32, mask uint32) uint32  { return swap(address, *address&mask) }
func OrUint32(address *uint32, mask uint32) uint32   { return swap(address, *address|mask) }
func SwapUint32(address *uint32, new uint32) uint32  { return swap(address, new) }
func CompareAndSwapUint32(address *uint32, old, new uint32) bool {
	return compareAndSwap(address, old, new)
}

func LoadUint64(address *uint64) uint64              { return *address }
func StoreUint64(address *uint64, value uint64)      { *address = value }
func AddUint64(address *uint64, delta uint64) uint64 { return add(address, delta) }
func AndUint64(address *uint64, mask uint64) uint64  { return swap(address, *address&mask) }
func OrUint64(address *uint64, mask uint64) uint64   { return swap(address, *address|mask) }
func SwapUint64(address *uint64, new uint64) uint64  { return swap(address, new) }
func CompareAndSwapUint64(address *uint64, old, new uint64) bool {
	return compareAndSwap(address, old, new)
}

func LoadUintptr(address *uintptr) uintptr               { return *address }
func StoreUintptr(address *uintptr, value uintptr)       { *address = value }
func AddUintptr(address *uintptr, delta uintptr) uintptr { return add(address, delta) }
func AndUintptr(address *uintptr, mask uintptr) uintptr  { return swap(address, *address&mask) }
func OrUintptr(address *uintptr, mask uintptr) uintptr   { return swap(address, *address|mask) }
func SwapUintptr(address *uintptr, new uintptr) uintptr  { return swap(address, new) }
func CompareAndSwapUintptr(address *uintptr, old, new uintptr) bool {
	return compareAndSwap(address, old, new)
}

type Value struct{ value any }

func haveOneType(first, second any) bool

func (v *Value) checked(operation string, new any) any {
	if new == nil {
		panic("sync/atomic: " + operation + " of nil value into Value")
	}
	if v.value != nil && !haveOneType(v.value, new) {
		panic("sync/atomic: " + operation + " of inconsistently typed value into Value")
	}
	return new
}

func (v *Value) Load() any        { return v.value }
func (v *Value) Store(value any)  { v.value = v.checked("store", value) }
func (v *Value) Swap(new any) any { return swap(&v.value, v.checked("swap", new)) }

func (v *Value) CompareAndSwap(old, new any) bool {
	if old != nil && new != nil && !haveOneType(old, new) {
		panic("sync/atomic: compare and swap of inconsistently typed values")
	}
	return compareAndSwap(&v.value, old, v.checked("compare and swap", new))
}
