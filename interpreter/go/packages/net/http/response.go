package http

import (
	"errors"
	"io"
	"net/url"
)

var (
	ErrBodyReadAfterClose = errors.New("http: invalid Read on closed Body")
	ErrNoLocation         = errors.New("http: no Location header in response")
)

type Response struct {
	Status     string
	StatusCode int
	// As with Go in a browser, fetch leaves these empty.
	Proto                  string
	ProtoMajor, ProtoMinor int
	Header                 Header
	Body                   io.ReadCloser
	ContentLength          int64
	Request                *Request
}

func (r *Response) Location() (*url.URL, error) {
	target := r.Header.Get("Location")
	if target == "" {
		return nil, ErrNoLocation
	} else if r.Request == nil || r.Request.URL == nil {
		return url.Parse(target)
	}
	return r.Request.URL.Parse(target)
}
