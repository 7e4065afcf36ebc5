package reflect

// method is the Method of calls.ts.
type method struct {
	name, packagePath string
	// Without the receiver, and with it.
	signature, function *rtype
	code                raw
}

func methodCount(t *rtype) int
func methodsOf(t *rtype) []*method
func bind(code, receiver raw) raw
func callFunction(t *rtype, function raw, arguments []raw) []raw

type Method struct {
	Name    string
	PkgPath string
	Type    Type
	Func    Value
	Index   int
}

func (m Method) IsExported() bool { return m.PkgPath == "" }

func (t *rtype) NumMethod() int { return methodCount(t) }
func (v Value) NumMethod() int  { return v.require("NumMethod", v.IsValid()).typ.NumMethod() }

func (t *rtype) method(index int) *method {
	if index < 0 || index >= t.NumMethod() {
		panic("reflect: Method index out of range")
	}
	return methodsOf(t)[index]
}

func (t *rtype) Method(index int) Method {
	m := t.method(index)
	if t.Kind() == Interface {
		return Method{m.name, m.packagePath, m.signature, Value{}, index}
	}
	return Method{m.name, "", m.function, Value{typ: m.function, data: m.code}, index}
}

func (t *rtype) MethodByName(name string) (Method, bool) {
	for index, m := range methodsOf(t) {
		if m.name == name {
			return t.Method(index), true
		}
	}
	return Method{}, false
}

func (v Value) Method(index int) Value {
	m := v.require("Method", v.IsValid()).typ.method(index)
	if v.Kind() != Interface {
		return v.part(m.signature, bind(m.code, clone(v.typ, v.get())), false)
	} else if v.IsNil() {
		panic("reflect: Method on nil interface value")
	} else if m.packagePath != "" {
		return Value{typ: m.signature, isReadOnly: true}
	}
	return v.Elem().MethodByName(m.name)
}

func (v Value) MethodByName(name string) Value {
	if m, isThere := v.require("MethodByName", v.IsValid()).typ.MethodByName(name); isThere {
		return v.Method(m.Index)
	}
	return Value{}
}

func (v Value) Call(arguments []Value) []Value {
	if t := v.need("Call", Func).typ; t.isVariadic && len(arguments) >= t.NumIn()-1 {
		last := t.NumIn() - 1
		for _, argument := range arguments[last:] {
			if argument.IsValid() && !argument.typ.AssignableTo(t.In(last).Elem()) {
				panic("reflect: cannot use " + argument.typ.text + " as type " + t.In(last).Elem().String() + " in Call")
			}
		}
		count := len(arguments) - last
		rest := Append(MakeSlice(t.In(last), 0, count), arguments[last:]...)
		arguments = append(arguments[:last:last], rest)
	}
	return v.call("Call", arguments)
}

func (v Value) CallSlice(arguments []Value) []Value {
	if !v.need("CallSlice", Func).typ.isVariadic {
		panic("reflect: CallSlice of non-variadic function")
	}
	return v.call("CallSlice", arguments)
}

func (v Value) call(method string, arguments []Value) (results []Value) {
	switch {
	case v.exposed(method).IsNil():
		panic("reflect.Value.Call: call of nil function")
	case len(arguments) < v.typ.NumIn():
		panic("reflect: " + method + " with too few input arguments")
	case len(arguments) > v.typ.NumIn():
		panic("reflect: " + method + " with too many input arguments")
	}
	values := make([]raw, len(arguments))
	for index, parameter := range parametersOf(v.typ) {
		if argument := arguments[index]; !argument.IsValid() {
			panic("reflect: " + method + " using zero Value argument")
		} else if !argument.typ.AssignableTo(parameter) {
			panic("reflect: " + method + " using " + argument.typ.text + " as type " + parameter.text)
		}
		values[index] = arguments[index].as(method, parameter)
	}
	for index, result := range callFunction(v.typ, v.get(), values) {
		results = append(results, Value{typ: resultsOf(v.typ)[index], data: result})
	}
	return
}
