package http

import (
	"context"
	"errors"
	"io"
	"net/url"
	"strconv"
)

type RoundTripper interface {
	RoundTrip(*Request) (*Response, error)
}

// Transport has no settings: the connections are the browser's.
type Transport struct{}

var DefaultTransport RoundTripper = &Transport{}

// exchange is one call of fetch, and the body of its response.
type exchange struct {
	controller, reader *struct{}
	statusCode         int
	finalURL           string
	headers            [][2]string
	context            context.Context
	stopWatching       func() bool
	unread             []byte
	err                error
}

func send(e *exchange, method, address string, headers [][2]string, body []byte) (failure string)
func receive(e *exchange) (chunk []byte, failure string)
func abort(e *exchange)

func (t *Transport) RoundTrip(request *Request) (*Response, error) {
	body, err := request.readBody()
	if err != nil {
		return nil, err
	} else if err = request.Context().Err(); err != nil {
		return nil, err
	}
	var headers [][2]string
	for name, values := range request.Header {
		for _, value := range values {
			headers = append(headers, [2]string{name, value})
		}
	}
	e := &exchange{context: request.Context()}
	e.stopWatching = context.AfterFunc(e.context, func() { abort(e) })
	// fetch refuses an address with a user in it. The Client has made a header of that.
	address := *request.URL
	address.User = nil
	if failure := send(e, request.method(), address.String(), headers, body); failure != "" {
		return nil, e.fail(failure)
	}
	return e.response(request), nil
}

func (e *exchange) response(request *Request) *Response {
	response := &Response{
		Status:        strconv.Itoa(e.statusCode) + " " + StatusText(e.statusCode),
		StatusCode:    e.statusCode,
		Header:        Header{},
		Body:          e,
		ContentLength: -1,
		Request:       request,
	}
	for _, pair := range e.headers {
		response.Header.Add(pair[0], pair[1])
	}
	// The browser has unpacked the body, so the length that was sent may not be the body's.
	if length, err := strconv.Atoi(response.Header.Get("Content-Length")); err == nil && response.Header.Get("Content-Encoding") == "" {
		response.ContentLength = int64(length)
	}
	if final, err := url.Parse(e.finalURL); err == nil && e.finalURL != "" {
		response.Request = request.WithContext(e.context)
		response.Request.URL = final
	}
	return response
}

func (e *exchange) fail(failure string) error {
	e.stopWatching()
	if err := e.context.Err(); err != nil {
		return err
	}
	return errors.New(failure)
}

func (e *exchange) Read(p []byte) (int, error) {
	for len(e.unread) == 0 && e.err == nil {
		var failure string
		if e.unread, failure = receive(e); failure != "" {
			e.err = e.fail(failure)
		} else if e.unread == nil {
			e.err = io.EOF
			e.stopWatching()
		}
	}
	n := copy(p, e.unread)
	e.unread = e.unread[n:]
	return n, e.err
}

func (e *exchange) Close() error {
	if e.stopWatching(); e.err == nil {
		abort(e)
	}
	e.unread, e.err = nil, ErrBodyReadAfterClose
	return nil
}
