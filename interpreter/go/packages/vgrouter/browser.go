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

// staticPage is there while `vugu dist` pre-renders a page.
func staticPage() js.Value { return js.Global().Get("vuguStaticPage") }

// wholePrefix also has the path under which a site that `vugu dist` has written is served.
func (r *Router) wholePrefix() string {
	document := js.Global().Get("document")
	if r.usesFragment || !document.Truthy() {
		return r.prefix
	}
	link := document.Call("querySelector", "link[rel=vugu-base]")
	if !link.Truthy() {
		return r.prefix
	}
	top, err := url.Parse(link.Get("href").String())
	if err != nil || strings.HasPrefix(r.prefix+"/", top.Path) {
		return r.prefix
	}
	return strings.TrimSuffix(top.Path, "/") + r.prefix
}

// Pull runs the routes for the URL of the page. Where there is no page, it runs them for the last
// path, which is "/" at first: most apps panic at an error here, and could not be rendered statically.
func (r *Router) Pull() error {
	if !r.BrowserAvail() && (r.usesFragment || !staticPage().Truthy()) {
		r.run(r.current.path, r.current.query, r.current.request)
		return nil
	}
	whole, query := r.readURL()
	prefix := r.wholePrefix()
	path, hasPrefix := strings.CutPrefix(whole, prefix)
	if !hasPrefix {
		return ErrMissingPrefix{`vgrouter: the path "` + whole + `" lacks the prefix "` + prefix + `"`, whole}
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

func (r *Router) writtenURL() string {
	if !r.BrowserAvail() {
		return staticPage().Call("takePath").String()
	}
	location := window().Get("location")
	if r.usesFragment {
		text, _, _ := strings.Cut(strings.TrimPrefix(location.Get("hash").String(), "#"), "#")
		return text
	}
	return location.Get("pathname").String() + location.Get("search").String()
}

// readURL never fails, since anybody can type a URL: a malformed escape stays as it is written.
func (r *Router) readURL() (string, url.Values) {
	path, search, _ := strings.Cut(r.writtenURL(), "?")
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
	text := r.wholePrefix() + path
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
