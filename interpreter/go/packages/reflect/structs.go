package reflect

import "errors"

// field names the properties of the run time's Field.
type field struct {
	name, tag, packagePath string
	isEmbedded             bool
}

func fieldsOf(t *rtype) []*field
func offsetOf(t *rtype, index int) uintptr
func typeOfField(f *field) *rtype
func fieldValue(structure raw, f *field) raw
func fieldAddress(structure raw, f *field) raw
func unquotePrefix(text string) (value string, length int)

type StructField struct {
	Name      string
	PkgPath   string
	Type      Type
	Tag       StructTag
	Offset    uintptr
	Index     []int
	Anonymous bool
}

func (f StructField) IsExported() bool { return f.PkgPath == "" }

type StructTag string

func (tag StructTag) Get(key string) string {
	value, _ := tag.Lookup(key)
	return value
}

func (tag StructTag) Lookup(key string) (string, bool) {
	for start, index := 0, 0; index < len(tag); index++ {
		if tag[index] == ' ' && index == start {
			start++
		} else if tag[index] == ':' {
			value, length := unquotePrefix(string(tag[index+1:]))
			if length == 0 || string(tag[start:index]) == key {
				return value, length > 0
			}
			index += length
			start = index + 1
		}
	}
	return "", false
}

func (t *rtype) NumField() int { return len(fieldsOf(t.need("NumField", Struct))) }

func (t *rtype) Field(i int) StructField {
	f := fieldsOf(t.need("Field", Struct))[i]
	return StructField{f.name, f.packagePath, typeOfField(f), StructTag(f.tag), offsetOf(t, i), []int{i}, f.isEmbedded}
}

func (t *rtype) withoutPointer() *rtype {
	if t.Kind() == Pointer {
		return t.element
	}
	return t
}

func (t *rtype) FieldByIndex(index []int) (found StructField) {
	for _, i := range index {
		found = t.Field(i)
		t = found.Type.own().withoutPointer()
	}
	return
}

// allFields lists the fields with those of embedded structs, depth first.
func (t *rtype) allFields(path []int, enclosing map[*rtype]bool) (all []StructField) {
	if t.Kind() != Struct || enclosing[t] {
		return nil
	}
	enclosing[t] = true
	for i := range t.NumField() {
		f := t.Field(i)
		f.Index = append(path[:len(path):len(path)], i)
		if all = append(all, f); f.Anonymous {
			all = append(all, f.Type.own().withoutPointer().allFields(f.Index, enclosing)...)
		}
	}
	delete(enclosing, t)
	return
}

func (t *rtype) FieldByName(name string) (StructField, bool) {
	return t.FieldByNameFunc(func(other string) bool { return other == name })
}

func (t *rtype) FieldByNameFunc(matches func(string) bool) (found StructField, isUnique bool) {
	for _, f := range t.need("FieldByName", Struct).allFields(nil, map[*rtype]bool{}) {
		if matches(f.Name) && (found.Index == nil || len(f.Index) <= len(found.Index)) {
			found, isUnique = f, len(f.Index) != len(found.Index)
		}
	}
	if !isUnique {
		return StructField{}, false
	}
	return
}

func VisibleFields(t Type) (visible []StructField) {
	for _, f := range t.own().need("VisibleFields", Struct).allFields(nil, map[*rtype]bool{}) {
		if winner, ok := t.FieldByName(f.Name); ok && len(winner.Index) == len(f.Index) {
			visible = append(visible, f)
		}
	}
	return
}

func (v Value) NumField() int { return v.need("NumField", Struct).typ.NumField() }

func (v Value) Field(i int) Value {
	f := fieldsOf(v.need("Field", Struct).typ)[i]
	inner := Value{typ: typeOfField(f), isAddressable: v.isAddressable}
	// What an embedded struct exports stays exported, even if the struct's own name is not.
	inner.isEmbedded = f.isEmbedded && (!v.isReadOnly || v.isEmbedded)
	inner.isReadOnly = f.packagePath != "" || v.isReadOnly && !v.isEmbedded
	if inner.data = fieldValue(v.data, f); v.isAddressable {
		inner.data = fieldAddress(v.data, f)
	}
	return inner
}

func (v Value) FieldByIndex(index []int) Value {
	found, err := v.FieldByIndexErr(index)
	if err != nil {
		panic("reflect: indirection through nil pointer to embedded struct")
	}
	return found
}

func (v Value) FieldByIndexErr(index []int) (Value, error) {
	for depth, i := range index {
		if depth > 0 && v.Kind() == Pointer {
			if v.IsNil() {
				return Value{}, errors.New("reflect: indirection through nil pointer to embedded struct field " + v.typ.element.name)
			}
			v = v.Elem()
		}
		v = v.Field(i)
	}
	return v, nil
}

func (v Value) FieldByName(name string) Value {
	return v.FieldByNameFunc(func(other string) bool { return other == name })
}

func (v Value) FieldByNameFunc(matches func(string) bool) Value {
	if f, ok := v.need("FieldByName", Struct).typ.FieldByNameFunc(matches); ok {
		return v.FieldByIndex(f.Index)
	}
	return Value{}
}
