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
func clearSlice(element *rtype, slice raw)

// slice is v, or a slice of all of the array v.
func (v Value) slice(method string) raw {
	if v.need(method, Slice, Array).Kind() == Array {
		return sliceOver(v.get(), v.typ.length)
	}
	return v.get()
}

func (v Value) arrayLength(method string) int {
	if v.typ.element.Kind() != Array {
		panic("reflect: call of reflect.Value." + method + " on ptr to non-array Value")
	}
	return v.typ.element.length
}

func (v Value) Len() int {
	switch v.Kind() {
	case String:
		return len(v.String())
	case Map:
		return mapLength(v.get())
	case Chan:
		return channelLength(v.get())
	case Pointer:
		return v.arrayLength("Len")
	}
	return sliceLength(v.slice("Len"))
}

func (v Value) Cap() int {
	if v.Kind() == Chan {
		return channelCapacity(v.get())
	} else if v.Kind() == Pointer {
		return v.arrayLength("Cap")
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

func checkBounds(complaint string, ascending ...int) {
	previous := 0
	for _, bound := range ascending {
		if bound < previous {
			panic(complaint)
		}
		previous = bound
	}
}

func (v Value) Slice(low, high int) Value {
	if v.need("Slice", Slice, Array, String).Kind() == String {
		checkBounds("reflect.Value.Slice: string slice index out of bounds", low, high, v.Len())
		return v.part(v.typ, dataOf(v.String()[low:high]), false)
	}
	return v.reslice("Slice", low, high, v.Cap())
}

func (v Value) Slice3(low, high, limit int) Value { return v.reslice("Slice3", low, high, limit) }

func (v Value) reslice(method string, low, high, limit int) Value {
	whole, t := v.slice(method), v.typ
	if v.Kind() == Array {
		if t = sliceOf(t.element); !v.isAddressable {
			panic("reflect.Value." + method + ": slice of unaddressable array")
		}
	}
	checkBounds("reflect.Value."+method+": slice index out of bounds", low, high, limit, v.Cap())
	return v.part(t, resliceFully(whole, low, high, limit), false)
}

func (v Value) holdingBytes(method string) Value {
	if v.need(method, Slice, Array).typ.element.Kind() != Uint8 {
		panic("reflect.Value." + method + " of non-byte " + v.Kind().String())
	} else if v.Kind() == Array && !v.isAddressable {
		panic("reflect.Value." + method + " of unaddressable byte array")
	}
	return v
}

func (v Value) Bytes() []byte { return asBytes(v.holdingBytes("Bytes").slice("Bytes")) }

func (v Value) SetBytes(x []byte) {
	v.need("SetBytes", Slice).holdingBytes("SetBytes").store("SetBytes", dataOf(x))
}

func (v Value) SetLen(length int) {
	checkBounds("reflect: slice length out of range in SetLen", length, v.need("SetLen", Slice).Cap())
	v.store("SetLen", v.Slice(0, length).data)
}

func (v Value) SetCap(capacity int) {
	checkBounds("reflect: slice capacity out of range in SetCap", v.need("SetCap", Slice).Len(), capacity, v.Cap())
	v.store("SetCap", v.Slice3(0, v.Len(), capacity).data)
}

func (v Value) Grow(count int) {
	checkBounds("reflect.Value.Grow: negative len", count)
	checkBounds("reflect.Value.Grow: slice overflow", v.need("Grow", Slice).Len()+count)
	grown := v
	if missing := v.Len() + count - v.Cap(); missing > 0 {
		grown = AppendSlice(v.Slice(0, v.Cap()), MakeSlice(v.typ, missing, missing)).Slice(0, v.Len())
	}
	v.store("Grow", grown.get())
}

func (v Value) Clear() {
	if v.need("Clear", Slice, Map).Kind() == Map {
		mapClear(v.get())
	} else {
		clearSlice(v.typ.element, v.get())
	}
}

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
	return s.part(s.typ, appendSlice(element, s.exposed("AppendSlice").get(), more.exposed("AppendSlice").slice("AppendSlice")), false)
}

func Copy(target, source Value) int {
	if target.Kind() == Array && !target.isAddressable {
		panic("reflect: reflect.Copy using unaddressable value")
	} else if source.Kind() == String {
		return copy(target.Bytes(), source.String())
	}
	return copySlice(sharedElement("Copy", target, source), target.exposed("Copy").slice("Copy"), source.exposed("Copy").slice("Copy"))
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
