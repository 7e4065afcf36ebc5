package reflect

func makeMap(key *rtype) raw
func mapLength(m raw) int
func mapGet(m, key raw) (raw, bool)
func mapSet(m, key, value raw)
func mapDelete(m, key raw)
func mapClear(m raw)
func mapEntries(m raw) (iterator raw)
func nextEntry(iterator raw) *[2]raw

func MakeMap(t Type) Value                   { return Value{typ: t.own(), data: makeMap(t.Key().own())} }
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
	source   Value
	iterator raw
	// Nil before the first entry, and after the last.
	entry *[2]raw
}

func (v Value) MapRange() *MapIter { return &MapIter{source: v.need("MapRange", Map)} }

func (m *MapIter) Reset(v Value) {
	if *m = (MapIter{}); v.IsValid() {
		*m = *v.MapRange()
	}
}

func (m *MapIter) Next() bool {
	if !m.source.IsValid() {
		panic("MapIter.Next called on an iterator that does not have an associated map Value")
	} else if m.iterator == nil {
		m.iterator = mapEntries(m.source.get())
	} else {
		m.current("Next")
	}
	m.entry = nextEntry(m.iterator)
	return m.entry != nil
}

func (m *MapIter) current(method string) *[2]raw {
	if m.iterator == nil {
		panic("MapIter." + method + " called before Next")
	} else if m.entry == nil {
		panic("MapIter." + method + " called on exhausted iterator")
	}
	return m.entry
}

func (m *MapIter) Key() Value {
	key := m.current("Key")[0]
	return m.source.part(m.source.typ.key, key, false)
}

func (m *MapIter) Value() Value {
	value := m.current("Value")[1]
	return m.source.part(m.source.typ.element, value, false)
}

func (v Value) SetIterKey(m *MapIter)   { v.Set(m.Key()) }
func (v Value) SetIterValue(m *MapIter) { v.Set(m.Value()) }
