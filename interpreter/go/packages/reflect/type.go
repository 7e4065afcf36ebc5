package reflect

type Kind uint

const (
	Invalid Kind = iota
	Bool
	Int
	Int8
	Int16
	Int32
	Int64
	Uint
	Uint8
	Uint16
	Uint32
	Uint64
	Uintptr
	Float32
	Float64
	Complex64
	Complex128
	Array
	Chan
	Func
	Interface
	Map
	Pointer
	Slice
	String
	Struct
	UnsafePointer
	Ptr = Pointer
)

var kindNames = []string{
	"invalid", "bool", "int", "int8", "int16", "int32", "int64", "uint", "uint8", "uint16", "uint32",
	"uint64", "uintptr", "float32", "float64", "complex64", "complex128", "array", "chan", "func",
	"interface", "map", "ptr", "slice", "string", "struct", "unsafe.Pointer",
}

var kindsByName = func() map[string]Kind {
	kinds := map[string]Kind{"pointer": Pointer}
	for kind, name := range kindNames {
		kinds[name] = Kind(kind)
	}
	return kinds
}()

func (k Kind) String() string {
	if k > UnsafePointer {
		return "kind" + decimal(int(k))
	}
	return kindNames[k]
}

func decimal(value int) string

func (k Kind) isSigned() bool   { return k >= Int && k <= Int64 }
func (k Kind) isUnsigned() bool { return k >= Uint && k <= Uintptr }
func (k Kind) isFloat() bool    { return k == Float32 || k == Float64 }
func (k Kind) isNumber() bool   { return k >= Int && k <= Float64 }

type ChanDir int

const (
	RecvDir ChanDir = 1 + iota
	SendDir
	BothDir
)

func (d ChanDir) String() string { return []string{RecvDir: "<-chan", "chan<-", "chan"}[d] }

type Type interface {
	Kind() Kind
	Name() string
	PkgPath() string
	String() string
	Bits() int
	Size() uintptr
	Align() int
	Comparable() bool
	Implements(Type) bool
	AssignableTo(Type) bool
	ConvertibleTo(Type) bool
	NumMethod() int
	Method(int) Method
	MethodByName(string) (Method, bool)
	FieldAlign() int
	OverflowInt(int64) bool
	OverflowUint(uint64) bool
	OverflowFloat(float64) bool
	Elem() Type
	Key() Type
	Len() int
	ChanDir() ChanDir
	NumField() int
	Field(int) StructField
	FieldByIndex([]int) StructField
	FieldByName(string) (StructField, bool)
	FieldByNameFunc(func(string) bool) (StructField, bool)
	NumIn() int
	In(int) Type
	NumOut() int
	Out(int) Type
	IsVariadic() bool
	own() *rtype
}

// rtype names the properties of the run time's Type that Go can read as they are.
type rtype struct {
	kind, text, name, packagePath, direction string
	underlying, element, key                 *rtype
	length                                   int
	isVariadic                               bool
}

func typeOf(boxed any) *rtype
func pointerTo(element *rtype) *rtype
func sliceOf(element *rtype) *rtype
func arrayOf(element *rtype, length int) *rtype
func mapOf(key, element *rtype) *rtype
func bitsOf(t *rtype) int
func sizeOf(t *rtype) uintptr
func alignmentOf(t *rtype) int
func isComparable(t *rtype) bool
func implementsInterface(t, wanted *rtype) bool
func differOnlyInTags(first, second *rtype) bool
func parametersOf(t *rtype) []*rtype
func resultsOf(t *rtype) []*rtype

func TypeOf(i any) Type {
	if i == nil {
		return nil
	}
	return typeOf(i)
}

func TypeFor[T any]() Type  { return typeOf((*T)(nil)).element }
func PointerTo(t Type) Type { return pointerTo(t.own()) }
func PtrTo(t Type) Type     { return pointerTo(t.own()) }
func SliceOf(t Type) Type   { return sliceOf(t.own()) }

func ArrayOf(length int, t Type) Type {
	checkBounds("reflect: negative length passed to ArrayOf", length)
	return arrayOf(t.own(), length)
}

func MapOf(key, element Type) Type {
	if !key.Comparable() {
		panic("reflect.MapOf: invalid key type " + key.String())
	}
	return mapOf(key.own(), element.own())
}

func (t *rtype) own() *rtype      { return t }
func (t *rtype) Kind() Kind       { return kindsByName[t.kind] }
func (t *rtype) Name() string     { return t.name }
func (t *rtype) PkgPath() string  { return t.packagePath }
func (t *rtype) String() string   { return t.text }
func (t *rtype) Comparable() bool { return isComparable(t) }

func (t *rtype) need(method string, kinds ...Kind) *rtype {
	for _, kind := range kinds {
		if t.Kind() == kind {
			return t
		}
	}
	panic("reflect: " + method + " of invalid type " + t.text)
}

func (t *rtype) Elem() Type       { return t.need("Elem", Pointer, Slice, Array, Map, Chan).element }
func (t *rtype) Key() Type        { return t.need("Key", Map).key }
func (t *rtype) Len() int         { return t.need("Len", Array).length }
func (t *rtype) NumIn() int       { return len(parametersOf(t.need("NumIn", Func))) }
func (t *rtype) In(i int) Type    { return parametersOf(t.need("In", Func))[i] }
func (t *rtype) NumOut() int      { return len(resultsOf(t.need("NumOut", Func))) }
func (t *rtype) Out(i int) Type   { return resultsOf(t.need("Out", Func))[i] }
func (t *rtype) IsVariadic() bool { return t.need("IsVariadic", Func).isVariadic }

func (t *rtype) Bits() int {
	if !t.Kind().isNumber() {
		t.need("Bits")
	}
	return bitsOf(t)
}

func (t *rtype) Size() uintptr { return sizeOf(t) }
func (t *rtype) Align() int    { return alignmentOf(t) }

func (t *rtype) FieldAlign() int { return alignmentOf(t) }

func (t *rtype) OverflowInt(x int64) bool     { return Zero(t).OverflowInt(x) }
func (t *rtype) OverflowUint(x uint64) bool   { return Zero(t).OverflowUint(x) }
func (t *rtype) OverflowFloat(x float64) bool { return Zero(t).OverflowFloat(x) }

func (t *rtype) Implements(wanted Type) bool {
	return implementsInterface(t, wanted.own().need("Implements", Interface))
}

func (t *rtype) AssignableTo(target Type) bool {
	to := target.own()
	if t == to || to.Kind() == Interface {
		return implementsInterface(t, to) || t == to
	}
	isNarrowing := t.Kind() == Chan && to.Kind() == Chan && t.element == to.element && t.direction == "both"
	return (t.name == "" || to.name == "") && (t.underlying == to.underlying || isNarrowing)
}

func (t *rtype) ConvertibleTo(target Type) bool {
	to := target.own()
	arePointers := t.Kind() == Pointer && to.Kind() == Pointer && t.name == "" && to.name == ""
	return t.AssignableTo(to) || differOnlyInTags(t.underlying, to.underlying) || t.convertsAsBasic(to) ||
		t.arrayIn(to) != nil || arePointers && differOnlyInTags(t.element.underlying, to.element.underlying)
}

// arrayIn gives the array type, if this is a slice that converts to that array or to a pointer to it.
func (t *rtype) arrayIn(to *rtype) *rtype {
	if array := to.withoutPointer(); t.Kind() == Slice && array.Kind() == Array && array.element == t.element {
		return array
	}
	return nil
}

func (t *rtype) convertsAsBasic(to *rtype) bool {
	from := t.Kind()
	return from.isNumber() && to.Kind().isNumber() || from == String && to.holdsText() ||
		to.Kind() == String && (from.isSigned() || from.isUnsigned() || t.holdsText())
}

func (t *rtype) holdsText() bool {
	return t.Kind() == Slice && t.element.packagePath == "" && (t.element.Kind() == Uint8 || t.element.Kind() == Int32)
}
