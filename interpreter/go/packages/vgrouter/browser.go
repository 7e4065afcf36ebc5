package vgrouter

import (
	"errors"
	"net/url"
	"strings"
	"syscall/js"
)

type ErrMissingPrefix struct {
	Message string
	Path    string
}

func (e ErrMissingPrefix) Error() string { return e.Message }

func window() js.Value { return js.Global().Get("window") }

func (r *Router) BrowserAvail() bool { return window().Truthy() }

// Pull runs the routes for the browser's URL. Where there is no browser, it runs them for the last
// path, which is "/" at first: most apps panic at an error here, and could not be rendered statically.
func (r *Router) Pull() error {
	if !r.BrowserAvail() {
		r.run(r.current.path, r.current.query, r.current.request)
		return nil
	}
	whole, query := r.readURL()
	path, hasPrefix := strings.CutPrefix(whole, r.prefix)
	if !hasPrefix {
		return ErrMissingPrefix{`vgrouter: the path "` + whole + `" lacks the prefix "` + r.prefix + `"`, whole}
	}
	r.run(path, query, nil)
	return nil
}

func (r *Router) ListenForPopState() error {
	if r.listener != nil {
		return errors.New("vgrouter: already listening for popstate")
	}
	r.listener = &js.Func{}
	if r.BrowserAvail() {
		*r.listener = js.FuncOf(r.onPopState)
		window().Call("addEventListener", "popstate", *r.listener)
	}
	return nil
}

func (r *Router) UnlistenForPopState() error {
	if r.listener == nil {
		return errors.New("vgrouter: not listening for popstate")
	}
	if r.BrowserAvail() {
		window().Call("removeEventListener", "popstate", *r.listener)
		r.listener.Release()
	}
	r.listener = nil
	return nil
}

func (r *Router) onPopState(js.Value, []js.Value) any {
	r.eventEnv.Lock()
	defer r.eventEnv.UnlockRender()
	if err := r.Pull(); err != nil {
		js.Global().Get("console").Call("warn", err.Error())
	}
	return nil
}

// readURL never fails, since anybody can type a URL: a malformed escape stays as it is written.
func (r *Router) readURL() (string, url.Values) {
	location := window().Get("location")
	text := location.Get("pathname").String() + location.Get("search").String()
	if r.usesFragment {
		text, _, _ = strings.Cut(strings.TrimPrefix(location.Get("hash").String(), "#"), "#")
	}
	path, search, _ := strings.Cut(text, "?")
	if decoded, err := url.PathUnescape(path); err == nil {
		path = decoded
	}
	query, _ := url.ParseQuery(search)
	return path, query
}

func (r *Router) writeURL(path string, query url.Values, options []NavigatorOpt) {
	if !r.BrowserAvail() {
		return
	}
	text := r.prefix + path
	if search := query.Encode(); search != "" {
		text += "?" + search
	}
	if r.usesFragment {
		// A fragment alone would be relative to the page's <base>.
		page, _, _ := strings.Cut(window().Get("location").Get("href").String(), "#")
		text = page + "#" + text
	}
	method := "pushState"
	for _, option := range options {
		if option == NavReplace {
			method = "replaceState"
		}
	}
	window().Get("history").Call(method, nil, "", text)
}
