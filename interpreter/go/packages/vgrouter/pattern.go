package vgrouter

import (
	"errors"
	"net/url"
	"path"
	"strings"
)

// A pattern is the segments of a route's path. One such as ":id" stands for any segment.
type pattern []string

func segmentsOf(text string) []string {
	clean := path.Clean("/" + text)
	if clean == "/" {
		return nil
	}
	return strings.Split(clean[1:], "/")
}

func (p pattern) String() string { return "/" + strings.Join(p, "/") }

// starts tells whether the segments are the pattern's path, or one below it.
func (p pattern) starts(segments []string) bool {
	if len(segments) < len(p) {
		return false
	}
	for index, part := range p {
		if part[0] != ':' && part != segments[index] {
			return false
		}
	}
	return true
}

// params gives a new map each time, since a handler may change its own.
func (p pattern) params(segments []string, query url.Values) url.Values {
	params := url.Values{}
	for name, values := range query {
		params[name] = values
	}
	for index, part := range p {
		if part[0] == ':' {
			params.Set(part[1:], segments[index])
		}
	}
	return params
}

// fill gives the path with these values in it, and deletes the ones that it used.
func (p pattern) fill(values url.Values) (string, error) {
	filled := append(pattern(nil), p...)
	for index, part := range p {
		if part[0] != ':' {
			continue
		}
		if len(values[part[1:]]) == 0 {
			return "", errors.New("missing param")
		}
		filled[index] = url.PathEscape(values.Get(part[1:]))
	}
	for _, part := range p {
		if part[0] == ':' {
			values.Del(part[1:])
		}
	}
	return filled.String(), nil
}
