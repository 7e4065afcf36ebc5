package reflect

func asBytes(value raw) []byte
func sliceOver(array raw, length int) raw
func sliceLength(slice raw) int
func sliceCapacity(slice raw) int
func elementAddress(element *rtype, slice raw, index int) raw
func makeSlice(element *rtype, length, capacity int) raw
func resliceFully(slice raw, low, high, limit int) raw
func appendSlice(element *rtype, slice, more raw) raw
func copySlice(element *rtype, target, source raw) int
func channelLength(channel raw) int
func channelCapacity(channel raw) int
func newMap(key *rtype) raw
func mapLength(m raw) int
func mapGet(m, key raw) (raw, bool)
func mapSet(m, key, value raw)
func mapDelete(m, key raw)
func mapEntries(m raw) [][2]raw

// slice is v, or a slice of all of the array v.
func (v Value) slice(method string) raw {
	if v.need(method, Slice, Array).Kind() == Array {
		return sliceOver(v.get(), v.typ.length)
	}
	return v.get()
}

func (v Value) Len() int {
	switch v.Kind() {
	case String:
		return len(v.String())
	case Map:
		return mapLength(v.get())
	case Chan:
		return channelLength(v.get())
	}
	return sliceLength(v.slice("Len"))
}

func (v Value) Cap() int {
	if v.Kind() == Chan {
		return channelCapacity(v.get())
	}
	return sliceCapacity(v.slice("Cap"))
}

func (v Value) Index(i int) Value {
	if v.need("Index", Slice, Array, String); i < 0 || i >= v.Len() {
		panic("reflect: " + v.Kind().String() + " index out of range")
	} else if v.Kind() == String {
		return v.part(typeOf(byte(0)), dataOf(v.String()[i]), false)
	}
	element := v.part(v.typ.element, elementAddress(v.typ.element, v.slice("Index"), i), true)
	if v.Kind() == Array && !v.isAddressable {
		return v.part(element.typ, element.get(), false)
	}
	return element
}

func (v Value) Slice(low, high int) Value {
	if v.Kind() == String {
		return v.part(v.typ, dataOf(v.String()[low:high]), false)
	}
	return v.Slice3(low, high, v.Cap())
}

func (v Value) Slice3(low, high, limit int) Value {
	sliced := v.part(v.typ, resliceFully(v.slice("Slice"), low, high, limit), false)
	if v.Kind() == Array {
		if sliced.typ = sliceOf(v.typ.element); !v.isAddressable {
			panic("reflect.Value.Slice: slice of unaddressable array")
		}
	}
	return sliced
}

func (v Value) holdingBytes(method string) Value {
	return v.require(method, v.need(method, Slice, Array).typ.element.Kind() == Uint8)
}

func (v Value) Bytes() []byte { return asBytes(v.holdingBytes("Bytes").slice("Bytes")) }
func (v Value) SetBytes(x []byte) {
	v.holdingBytes("SetBytes").need("SetBytes", Slice).store("SetBytes", dataOf(x))
}
func (v Value) SetLen(n int) { v.need("SetLen", Slice).store("SetLen", v.Slice(0, n).data) }
func (v Value) SetCap(n int) { v.need("SetCap", Slice).store("SetCap", v.Slice3(0, v.Len(), n).data) }

func MakeSlice(t Type, length, capacity int) Value {
	return Value{typ: t.own(), data: makeSlice(t.own().need("MakeSlice", Slice).element, length, capacity)}
}

func Append(s Value, values ...Value) Value {
	more := MakeSlice(s.Type(), len(values), len(values))
	for i, value := range values {
		more.Index(i).Set(value)
	}
	return AppendSlice(s, more)
}

func sharedElement(method string, first, second Value) *rtype {
	if first.Type().Elem() != second.Type().Elem() {
		panic("reflect." + method + ": " + first.typ.element.text + " != " + second.typ.element.text)
	}
	return first.typ.element
}

func AppendSlice(s, more Value) Value {
	element := sharedElement("AppendSlice", s.need("AppendSlice", Slice), more)
	return s.part(s.typ, appendSlice(element, s.get(), more.slice("AppendSlice")), false)
}

func Copy(target, source Value) int {
	if target.Kind() == Array && !target.isAddressable {
		panic("reflect: reflect.Copy using unaddressable value")
	} else if source.Kind() == String {
		return copy(target.Bytes(), source.String())
	}
	return copySlice(sharedElement("Copy", target, source), target.slice("Copy"), source.slice("Copy"))
}

func Swapper(slice any) func(i, j int) {
	v := ValueOf(slice).need("Swapper", Slice)
	spare := New(v.typ.element).Elem()
	return func(i, j int) {
		spare.Set(v.Index(i))
		v.Index(i).Set(v.Index(j))
		v.Index(j).Set(spare)
	}
}

func MakeMap(t Type) Value                   { return Value{typ: t.own(), data: newMap(t.Key().own())} }
func MakeMapWithSize(t Type, size int) Value { return MakeMap(t) }

func (v Value) MapIndex(key Value) Value {
	key.isReadOnly = false
	if found, ok := mapGet(v.need("MapIndex", Map).get(), key.as("MapIndex", v.typ.key)); ok {
		return v.part(v.typ.element, found, false)
	}
	return Value{}
}

func (v Value) SetMapIndex(key, value Value) {
	m := v.need("SetMapIndex", Map).exposed("SetMapIndex").get()
	if value.IsValid() {
		mapSet(m, key.as("SetMapIndex", v.typ.key), value.as("SetMapIndex", v.typ.element))
	} else {
		mapDelete(m, key.as("SetMapIndex", v.typ.key))
	}
}

func (v Value) MapKeys() []Value {
	keys := []Value{}
	for entries := v.MapRange(); entries.Next(); {
		keys = append(keys, entries.Key())
	}
	return keys
}

type MapIter struct {
	source  Value
	entries [][2]raw
	taken   int
}

func (v Value) MapRange() *MapIter { return &MapIter{v, mapEntries(v.need("MapRange", Map).get()), 0} }

func (m *MapIter) Next() bool {
	m.taken++
	return m.taken <= len(m.entries)
}

func (m *MapIter) Reset(v Value) { *m = *v.MapRange() }
func (m *MapIter) Key() Value    { return m.source.part(m.source.typ.key, m.entries[m.taken-1][0], false) }
func (m *MapIter) Value() Value {
	return m.source.part(m.source.typ.element, m.entries[m.taken-1][1], false)
}
