package vgrouter

import "net/url"

type Navigator interface {
	MustNavigate(path string, query url.Values, options ...NavigatorOpt)
	Navigate(path string, query url.Values, options ...NavigatorOpt) error
	Push(options ...NavigatorOpt) error
}

// NavigatorRef is for a component to embed, which makes it a NavigatorSetter for the wire function.
type NavigatorRef struct{ Navigator }

type NavigatorSetter interface{ NavigatorSet(navigator Navigator) }

func (ref *NavigatorRef) NavigatorSet(navigator Navigator) { ref.Navigator = navigator }

type NavigatorOpt interface{ isNavigatorOpt() }

type option int

func (option) isNavigatorOpt() {}

var (
	NavReplace NavigatorOpt = option(1)
	// NavSkipRender changes nothing, because navigating never asks for a render.
	NavSkipRender NavigatorOpt = option(2)
)

// Navigate takes no lock: its usual caller is an event's handler, which holds that already.
func (r *Router) Navigate(path string, query url.Values, options ...NavigatorOpt) error {
	r.MustNavigate(path, query, options...)
	return nil
}

func (r *Router) MustNavigate(path string, query url.Values, options ...NavigatorOpt) {
	r.run(path, query, nil)
	r.writeURL(path, query, options)
}

// Push writes the bound values into the URL, and runs no handler.
func (r *Router) Push(options ...NavigatorOpt) (err error) {
	values := url.Values{}
	for name, param := range r.current.bindings {
		values[name] = param.BindParamRead()
	}
	path := (&url.URL{Path: r.current.path}).EscapedPath()
	if exact := r.current.exact; exact != nil {
		path, err = exact.pattern.fill(values)
	}
	if err == nil {
		r.writeURL(path, values, options)
	}
	return err
}
