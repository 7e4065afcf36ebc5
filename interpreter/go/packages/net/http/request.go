package http

import (
	"bytes"
	"context"
	"encoding/base64"
	"errors"
	"io"
	"net/url"
	"strconv"
	"strings"
)

const (
	MethodConnect = "CONNECT"
	MethodDelete  = "DELETE"
	MethodGet     = "GET"
	MethodHead    = "HEAD"
	MethodOptions = "OPTIONS"
	MethodPatch   = "PATCH"
	MethodPost    = "POST"
	MethodPut     = "PUT"
	MethodTrace   = "TRACE"
)

type noBody struct{}

func (noBody) Read([]byte) (int, error) { return 0, io.EOF }
func (noBody) Close() error             { return nil }

var NoBody = noBody{}

type Request struct {
	Method                 string
	URL                    *url.URL
	Proto                  string
	ProtoMajor, ProtoMinor int
	Header                 Header
	Body                   io.ReadCloser
	GetBody                func() (io.ReadCloser, error)
	ContentLength          int64
	// As with Go in a browser, these two do not change what fetch sends.
	Close bool
	Host  string
	// The redirect that led to this request.
	Response *Response
	context  context.Context
}

func NewRequest(method, address string, body io.Reader) (*Request, error) {
	return NewRequestWithContext(context.Background(), method, address, body)
}

func NewRequestWithContext(ctx context.Context, method, address string, body io.Reader) (*Request, error) {
	if method != "" && !isToken(method) {
		return nil, errors.New("net/http: invalid method " + strconv.Quote(method))
	} else if ctx == nil {
		return nil, errors.New("net/http: nil Context")
	}
	parsed, err := url.Parse(address)
	if err != nil {
		return nil, err
	}
	parsed.Host = strings.TrimSuffix(parsed.Host, ":")
	r := &Request{Method: method, URL: parsed, Header: Header{}, Host: parsed.Host, context: ctx}
	r.Method, r.Proto, r.ProtoMajor, r.ProtoMinor = r.method(), "HTTP/1.1", 1, 1
	if r.Body, _ = body.(io.ReadCloser); r.Body == nil && body != nil {
		r.Body = io.NopCloser(body)
	}
	switch body := body.(type) {
	case *bytes.Buffer:
		allowRepeats(r, *bytes.NewReader(body.Bytes()))
	case *bytes.Reader:
		allowRepeats(r, *body)
	case *strings.Reader:
		allowRepeats(r, *body)
	}
	return r, nil
}

type sizedReader[Reader any] interface {
	*Reader
	io.Reader
	Len() int
}

func allowRepeats[Reader any, Pointer sizedReader[Reader]](r *Request, unread Reader) {
	if r.ContentLength = int64(Pointer(&unread).Len()); r.ContentLength == 0 {
		r.Body = NoBody
	}
	r.GetBody = func() (io.ReadCloser, error) {
		again := unread
		return io.NopCloser(Pointer(&again)), nil
	}
}

func (r *Request) method() string {
	if r.Method == "" {
		return MethodGet
	}
	return r.Method
}

func (r *Request) readBody() ([]byte, error) {
	if r.Body == nil {
		return nil, nil
	}
	defer r.Body.Close()
	return io.ReadAll(r.Body)
}

func (r *Request) Context() context.Context {
	if r.context == nil {
		return context.Background()
	}
	return r.context
}

func (r *Request) WithContext(ctx context.Context) *Request {
	if ctx == nil {
		panic("nil context")
	}
	copied := *r
	copied.context = ctx
	return &copied
}

func (r *Request) Clone(ctx context.Context) *Request {
	clone := r.WithContext(ctx)
	if clone.Header = r.Header.Clone(); r.URL != nil {
		address := *r.URL
		clone.URL = &address
	}
	return clone
}

func (r *Request) Referer() string   { return r.Header.Get("Referer") }
func (r *Request) UserAgent() string { return r.Header.Get("User-Agent") }

func (r *Request) SetBasicAuth(user, password string) {
	r.Header.Set("Authorization", "Basic "+base64.StdEncoding.EncodeToString([]byte(user+":"+password)))
}

func (r *Request) BasicAuth() (user, password string, ok bool) {
	scheme, encoded, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	pair, err := base64.StdEncoding.DecodeString(encoded)
	if user, password, ok = strings.Cut(string(pair), ":"); !ok || err != nil || !strings.EqualFold(scheme, "Basic") {
		return "", "", false
	}
	return
}
