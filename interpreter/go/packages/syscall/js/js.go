package js

type ref *struct{}

func globalRef() ref
func nullRef() ref
func newObject() ref
func newArray(items []ref) ref
func boolRef(value bool) ref
func numberRef(number any) ref
func stringRef(value string) ref
func typeName(value ref) string
func isTruthy(value ref) bool
func numberOf(value ref) float64
func textOf(value ref) string
func get(target, key ref) (result ref, threw bool)
func set(target, key, value ref) (result ref, threw bool)
func remove(target, key ref) (result ref, threw bool)
func apply(callee, receiver ref, values []ref) (result ref, threw bool)
func construct(callee ref, values []ref) (result ref, threw bool)
func isInstance(value, constructor ref) (result ref, threw bool)
func makeFunction(callee func(receiver ref, values []ref) Value) ref
func releaseFunction(function ref)
func copyBytes(bytes []byte, array ref, isToGo bool) int

type Type int

const (
	TypeUndefined Type = iota
	TypeNull
	TypeBoolean
	TypeNumber
	TypeString
	TypeSymbol
	TypeObject
	TypeFunction
)

var typeNames = []string{"undefined", "null", "boolean", "number", "string", "symbol", "object", "function"}

func (t Type) String() string { return typeNames[t] }

// Value takes ==, as it did up to Go 1.13, and has JSValue, as it did up to 1.17. Vugu's apps are of those years.
type Value struct{ ref ref }

type Wrapper interface{ JSValue() Value }

func (v Value) JSValue() Value { return v }

type Error struct{ Value }

func (e Error) Error() string {
	if e.Type() < TypeObject {
		return "JavaScript error: " + textOf(e.ref)
	}
	return "JavaScript error: " + e.Get("message").String()
}

type ValueError struct {
	Method string
	Type   Type
}

func (e *ValueError) Error() string {
	return "syscall/js: call of " + e.Method + " on " + e.Type.String()
}

func Global() Value       { return Value{ref: globalRef()} }
func Null() Value         { return Value{ref: nullRef()} }
func Undefined() Value    { return Value{} }
func ValueOf(x any) Value { return Value{ref: refOf(x)} }

func refOf(x any) ref {
	switch x := x.(type) {
	case string:
		return stringRef(x)
	case Value:
		return x.ref
	case Func:
		return x.ref
	case nil:
		return nullRef()
	case bool:
		return boolRef(x)
	case int, int8, int16, int32, int64, uint, uint8, uint16, uint32, uint64, uintptr, float32, float64:
		return numberRef(x)
	case []any:
		return newArray(refsOf(x))
	case map[string]any:
		object := newObject()
		for key, value := range x {
			set(object, stringRef(key), refOf(value))
		}
		return object
	case Wrapper:
		return x.JSValue().ref
	}
	panic("ValueOf: invalid value")
}

func refsOf(values []any) []ref {
	refs := make([]ref, len(values))
	for index, value := range values {
		refs[index] = refOf(value)
	}
	return refs
}

func outcome(result ref, threw bool) Value {
	if threw {
		panic(Error{Value{ref: result}})
	}
	return Value{ref: result}
}

func (v Value) Type() Type {
	name := typeName(v.ref)
	for index, other := range typeNames {
		if name == other {
			return Type(index)
		}
	}
	return TypeObject // a BigInt
}

func (v Value) need(method string, wanted Type) ref {
	if actual := v.Type(); actual != wanted && (wanted != TypeObject || actual != TypeFunction) {
		panic(&ValueError{"Value." + method, actual})
	}
	return v.ref
}

func (v Value) Equal(w Value) bool { return v.ref == w.ref }
func (v Value) IsUndefined() bool  { return v.ref == nil }
func (v Value) IsNull() bool       { return v.ref == nullRef() }
func (v Value) IsNaN() bool        { return v.ref != v.ref }
func (v Value) Truthy() bool       { return isTruthy(v.ref) }
func (v Value) Bool() bool         { return isTruthy(v.need("Bool", TypeBoolean)) }
func (v Value) Float() float64     { return numberOf(v.need("Float", TypeNumber)) }
func (v Value) Int() int           { return int(numberOf(v.need("Int", TypeNumber))) }

func (v Value) String() string {
	switch kind := v.Type(); kind {
	case TypeString:
		return textOf(v.ref)
	case TypeBoolean, TypeNumber:
		return "<" + kind.String() + ": " + textOf(v.ref) + ">"
	default:
		return "<" + kind.String() + ">"
	}
}

func (v Value) Get(name string) Value {
	return outcome(get(v.need("Get", TypeObject), stringRef(name)))
}
func (v Value) Set(name string, x any) {
	outcome(set(v.need("Set", TypeObject), stringRef(name), refOf(x)))
}
func (v Value) Delete(name string) { outcome(remove(v.need("Delete", TypeObject), stringRef(name))) }
func (v Value) Index(i int) Value  { return outcome(get(v.need("Index", TypeObject), refOf(i))) }
func (v Value) SetIndex(i int, x any) {
	outcome(set(v.need("SetIndex", TypeObject), refOf(i), refOf(x)))
}
func (v Value) InstanceOf(t Value) bool { return outcome(isInstance(v.ref, t.ref)).Truthy() }
func (v Value) New(args ...any) Value {
	return outcome(construct(v.need("New", TypeFunction), refsOf(args)))
}
func (v Value) Invoke(args ...any) Value {
	return outcome(apply(v.need("Invoke", TypeFunction), nil, refsOf(args)))
}

func (v Value) Length() int {
	if length := outcome(get(v.need("Length", TypeObject), stringRef("length"))); length.Truthy() {
		return length.Int()
	}
	return 0
}

func (v Value) Call(name string, args ...any) Value {
	method := outcome(get(v.need("Call", TypeObject), stringRef(name)))
	if method.Type() != TypeFunction {
		panic("syscall/js: Value.Call: property " + name + " is not a function, got " + method.Type().String())
	}
	return outcome(apply(method.ref, v.ref, refsOf(args)))
}

type Func struct{ Value }

// FuncOf runs each call as a goroutine, at once. If that has to wait, JavaScript gets undefined.
func FuncOf(callee func(this Value, args []Value) any) Func {
	return Func{Value{ref: makeFunction(func(receiver ref, refs []ref) Value {
		args := make([]Value, len(refs))
		for index, each := range refs {
			args[index].ref = each
		}
		return ValueOf(callee(Value{ref: receiver}, args))
	})}}
}

func (f Func) Release() { releaseFunction(f.ref) }

func copied(count int, complaint string) int {
	if count < 0 {
		panic("syscall/js: " + complaint + " to be a Uint8Array or Uint8ClampedArray")
	}
	return count
}

func CopyBytesToGo(target []byte, source Value) int {
	return copied(copyBytes(target, source.ref, true), "CopyBytesToGo: expected src")
}

func CopyBytesToJS(target Value, source []byte) int {
	return copied(copyBytes(source, target.ref, false), "CopyBytesToJS: expected dst")
}
