package vgrouter

type BindParam interface {
	BindParamRead() []string
	// BindParamWrite is for a route's handler to call. The router never does.
	BindParamWrite(values []string)
}

type StringParam string

func (s *StringParam) BindParamRead() []string { return []string{string(*s)} }

func (s *StringParam) BindParamWrite(values []string) {
	*s = ""
	if len(values) > 0 {
		*s = StringParam(values[0])
	}
}

// Bind tells Push where to read a parameter, until the routes run again.
func (m *RouteMatch) Bind(name string, param BindParam) {
	current := m.router.current
	if current.bindings == nil {
		current.bindings = map[string]BindParam{}
	}
	current.bindings[name] = param
}

func (r *Router) UnbindParams() { r.current.bindings = nil }
