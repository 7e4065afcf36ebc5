package vgrouter

import (
	"net/http"
	"net/url"
	"strings"
	"syscall/js"
)

// EventEnv is the part of Vugu's that a router needs.
type EventEnv interface {
	Lock()
	UnlockOnly()
	UnlockRender()
}

type RouteHandler interface{ RouteHandle(match *RouteMatch) }

type RouteHandlerFunc func(match *RouteMatch)

func (f RouteHandlerFunc) RouteHandle(match *RouteMatch) { f(match) }

type RouteMatch struct {
	Path      string
	RoutePath string
	Params    url.Values
	Exact     bool
	Request   *http.Request
	router    *Router
}

type route struct {
	pattern     pattern
	handler     RouteHandler
	isExactOnly bool
}

// A visit is what the routes last ran for, and what their handlers left for Push.
type visit struct {
	path     string
	query    url.Values
	request  *http.Request
	exact    *route
	bindings map[string]BindParam
}

type Router struct {
	eventEnv     EventEnv
	routes       []*route
	notFound     RouteHandler
	usesFragment bool
	prefix       string
	listener     *js.Func
	current      *visit
}

func New(eventEnv EventEnv) *Router {
	return &Router{eventEnv: eventEnv, current: &visit{path: "/"}}
}

func (r *Router) SetUseFragment(usesFragment bool) { r.usesFragment = usesFragment }
func (r *Router) SetPathPrefix(prefix string)      { r.prefix = prefix }
func (r *Router) SetNotFound(handler RouteHandler) { r.notFound = handler }
func (r *Router) GetNotFound() RouteHandler        { return r.notFound }

// AddRoute matches the path and all below it. Every text is a pattern, so there is never an error.
func (r *Router) AddRoute(path string, handler RouteHandler) error {
	r.MustAddRoute(path, handler)
	return nil
}

func (r *Router) AddRouteExact(path string, handler RouteHandler) error {
	r.MustAddRouteExact(path, handler)
	return nil
}

func (r *Router) MustAddRoute(path string, handler RouteHandler) {
	r.routes = append(r.routes, &route{segmentsOf(path), handler, false})
}

func (r *Router) MustAddRouteExact(path string, handler RouteHandler) {
	r.routes = append(r.routes, &route{segmentsOf(path), handler, true})
}

func (r *Router) ProcessRequest(request *http.Request) {
	r.run(strings.TrimPrefix(request.URL.Path, r.prefix), request.URL.Query(), request)
}

func (r *Router) run(path string, query url.Values, request *http.Request) {
	// A handler may navigate, and so replace r.current before this run has ended.
	this := &visit{path: path, query: query, request: request}
	r.current = this
	segments := segmentsOf(path)
	for _, route := range r.routes {
		isExact := len(segments) == len(route.pattern)
		if !route.pattern.starts(segments) || route.isExactOnly && !isExact {
			continue
		}
		if isExact && this.exact == nil {
			this.exact = route
		}
		params := route.pattern.params(segments, query)
		route.handler.RouteHandle(&RouteMatch{path, route.pattern.String(), params, isExact, request, r})
	}
	if this.exact == nil && r.notFound != nil {
		r.notFound.RouteHandle(&RouteMatch{Path: path, Request: request, router: r})
	}
}
