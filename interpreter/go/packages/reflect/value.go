package reflect

// raw is a value of any type, as the run time holds it.
type raw *struct{}

// Value is also read by fmt.
type Value struct {
	typ                                   *rtype
	data                                  raw // the value, or its address if it has one
	isAddressable, isReadOnly, isEmbedded bool
}

type ValueError struct {
	Method string
	Kind   Kind
}

func (e *ValueError) Error() string {
	if e.Kind == Invalid {
		return "reflect: call of " + e.Method + " on zero Value"
	}
	return "reflect: call of " + e.Method + " on " + e.Kind.String() + " Value"
}

func DeepEqual(x, y any) bool

func dataOf(boxed any) raw
func box(t *rtype, value raw) any
func zero(t *rtype) raw
func clone(t *rtype, value raw) raw
func newPointer(t *rtype) raw
func dereference(t *rtype, pointer raw) raw
func storeAt(t *rtype, pointer, value raw)
func convertBasic(value raw, from, to *rtype) raw
func addressIn(t *rtype, value raw) uintptr
func arrayAt(slice raw, length int) raw
func isNil(value raw) bool
func isZero(t *rtype, value raw) bool
func asBool(value raw) bool
func asInt(value raw) int64
func asFloat(value raw) float64
func asString(value raw) string

func ValueOf(i any) Value {
	if i == nil {
		return Value{}
	}
	return Value{typ: typeOf(i), data: dataOf(i)}
}

func Zero(t Type) Value { return Value{typ: t.own(), data: zero(t.own())} }
func New(t Type) Value  { return Value{typ: pointerTo(t.own()), data: newPointer(t.own())} }

func Indirect(v Value) Value {
	if v.Kind() == Pointer {
		return v.Elem()
	}
	return v
}

func (v Value) get() raw {
	if v.isAddressable {
		return dereference(v.typ, v.data)
	}
	return v.data
}

// part is a value that v leads to.
func (v Value) part(t *rtype, data raw, isAddressable bool) Value {
	return Value{t, data, isAddressable, v.isReadOnly, false}
}

func (v Value) require(method string, holds bool) Value {
	if !holds {
		panic(&ValueError{"reflect.Value." + method, v.Kind()})
	}
	return v
}

func (v Value) need(method string, kinds ...Kind) Value {
	isAmong := false
	for _, kind := range kinds {
		isAmong = isAmong || v.Kind() == kind
	}
	return v.require(method, isAmong)
}

func (v Value) exposed(method string) Value {
	if v.require(method, v.IsValid()).isReadOnly {
		panic("reflect: reflect.Value." + method + " using value obtained using unexported field")
	}
	return v
}

func (v Value) Kind() Kind {
	if v.typ == nil {
		return Invalid
	}
	return v.typ.Kind()
}

func (v Value) IsValid() bool      { return v.typ != nil }
func (v Value) Type() Type         { return v.require("Type", v.IsValid()).typ }
func (v Value) CanAddr() bool      { return v.isAddressable }
func (v Value) CanSet() bool       { return v.isAddressable && !v.isReadOnly }
func (v Value) CanInterface() bool { return !v.require("CanInterface", v.IsValid()).isReadOnly }
func (v Value) CanInt() bool       { return v.Kind().isSigned() }
func (v Value) CanUint() bool      { return v.Kind().isUnsigned() }
func (v Value) CanFloat() bool     { return v.Kind().isFloat() }
func (v Value) IsZero() bool       { return isZero(v.require("IsZero", v.IsValid()).typ, v.get()) }
func (v Value) IsNil() bool {
	return isNil(v.need("IsNil", Pointer, Map, Slice, Interface, Func, Chan).get())
}
func (v Value) Pointer() uintptr {
	return addressIn(v.need("Pointer", Pointer, Map, Slice, Func, Chan).typ, v.get())
}

func (v Value) Bool() bool     { return asBool(v.need("Bool", Bool).get()) }
func (v Value) Int() int64     { return asInt(v.require("Int", v.CanInt()).get()) }
func (v Value) Uint() uint64   { return uint64(asInt(v.require("Uint", v.CanUint()).get())) }
func (v Value) Float() float64 { return asFloat(v.require("Float", v.CanFloat()).get()) }

func (v Value) String() string {
	if !v.IsValid() {
		return "<invalid Value>"
	} else if v.Kind() != String {
		return "<" + v.typ.text + " Value>"
	}
	return asString(v.get())
}

func (v Value) Interface() any {
	if !v.CanInterface() {
		panic("reflect.Value.Interface: cannot return value obtained from unexported field or method")
	}
	return box(v.typ, v.get())
}

func (v Value) Comparable() bool {
	switch v.Kind() {
	case Invalid:
		return false
	case Interface:
		return v.IsNil() || v.Elem().Comparable()
	case Array:
		for index := range v.Len() {
			if !v.Index(index).Comparable() {
				return false
			}
		}
	case Struct:
		for index := range v.NumField() {
			if !v.Field(index).Comparable() {
				return false
			}
		}
	}
	return isComparable(v.typ)
}

func (v Value) Equal(other Value) bool {
	if v.Kind() == Interface {
		v = v.Elem()
	}
	if other.Kind() == Interface {
		other = other.Elem()
	}
	if v.typ != other.typ || !v.IsValid() {
		return v.typ == other.typ
	} else if !isComparable(v.typ) {
		panic("reflect.Value.Equal: values of type " + v.typ.text + " are not comparable")
	}
	return box(v.typ, v.get()) == box(other.typ, other.get())
}

func (v Value) Elem() Value {
	if v.need("Elem", Pointer, Interface).IsNil() {
		return Value{}
	} else if v.Kind() == Interface {
		inner := box(v.typ, v.get())
		return v.part(typeOf(inner), dataOf(inner), false)
	}
	return Value{v.typ.element, v.get(), true, v.isReadOnly, v.isEmbedded}
}

func (v Value) Addr() Value {
	if !v.isAddressable {
		panic("reflect.Value.Addr of unaddressable value")
	}
	return Value{pointerTo(v.typ), v.data, false, v.isReadOnly, v.isEmbedded}
}

func asRaw(boxed any) raw

// as gives a copy of v as a value of a type to which it can be assigned.
func (v Value) as(method string, t *rtype) raw {
	if !v.exposed(method).typ.AssignableTo(t) {
		panic("reflect." + method + ": value of type " + v.typ.text + " is not assignable to type " + t.text)
	}
	if t.Kind() == Interface {
		return asRaw(box(v.typ, v.get()))
	}
	return clone(t, v.get())
}

func (v Value) CanConvert(t Type) bool {
	if !v.Type().ConvertibleTo(t) {
		return false
	}
	array := v.typ.arrayIn(t.own())
	return array == nil || array.length <= v.Len()
}

func (v Value) Convert(t Type) Value {
	to := t.own()
	switch array := v.Type().own().arrayIn(to); {
	case !v.typ.ConvertibleTo(t):
		panic("reflect.Value.Convert: value of type " + v.typ.text + " cannot be converted to type " + to.text)
	case !v.CanConvert(t):
		what := map[Kind]string{Array: "array", Pointer: "pointer to array"}[to.Kind()]
		panic("reflect: cannot convert slice with length " + decimal(v.Len()) + " to " + what + " with length " + decimal(array.length))
	case array == to && array.length == 0:
		return v.part(to, zero(to), false)
	case array != nil:
		return v.part(to, clone(to, arrayAt(v.get(), array.length)), false)
	case to.Kind() == Interface:
		return v.part(to, asRaw(box(v.typ, v.get())), false)
	}
	return v.part(to, convertBasic(clone(v.typ, v.get()), v.typ, to), false)
}

func (v Value) store(method string, value raw) {
	if !v.exposed(method).isAddressable {
		panic("reflect: reflect.Value." + method + " using unaddressable value")
	}
	storeAt(v.typ, v.data, value)
}

func (v Value) storeBasic(method string, fits bool, x any) {
	v.require(method, fits).store(method, convertBasic(dataOf(x), typeOf(x), v.typ))
}

func (v Value) Set(x Value)        { v.store("Set", x.as("Set", v.Type().own())) }
func (v Value) SetZero()           { v.store("SetZero", zero(v.Type().own())) }
func (v Value) SetBool(x bool)     { v.storeBasic("SetBool", v.Kind() == Bool, x) }
func (v Value) SetInt(x int64)     { v.storeBasic("SetInt", v.CanInt(), x) }
func (v Value) SetUint(x uint64)   { v.storeBasic("SetUint", v.CanUint(), x) }
func (v Value) SetFloat(x float64) { v.storeBasic("SetFloat", v.CanFloat(), x) }
func (v Value) SetString(x string) { v.storeBasic("SetString", v.Kind() == String, x) }

func (v Value) OverflowInt(x int64) bool   { return ValueOf(x).Convert(v.typ).Int() != x }
func (v Value) OverflowUint(x uint64) bool { return ValueOf(x).Convert(v.typ).Uint() != x }

func (v Value) OverflowFloat(x float64) bool {
	size := max(x, -x)
	return v.need("OverflowFloat", Float32, Float64).Kind() == Float32 && size > 0x1.fffffep127 && size != 2*size
}
