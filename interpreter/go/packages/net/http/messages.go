package http

import (
	"context"
	"errors"
	"io"
	"net/url"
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

	TimeFormat = "Mon, 02 Jan 2006 15:04:05 GMT"
)

var ErrBodyReadAfterClose = errors.New("http: invalid Read on closed Body")

type Header map[string][]string

func CanonicalHeaderKey(name string) string {
	if strings.ContainsAny(name, ` "(),/:;<=>?@[\]{}`) {
		return name
	}
	words := strings.Split(strings.ToLower(name), "-")
	for index, word := range words {
		if word != "" {
			words[index] = strings.ToUpper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, "-")
}

func (h Header) Values(name string) []string { return h[CanonicalHeaderKey(name)] }
func (h Header) Get(name string) string      { return url.Values(h).Get(CanonicalHeaderKey(name)) }
func (h Header) Set(name, value string)      { url.Values(h).Set(CanonicalHeaderKey(name), value) }
func (h Header) Add(name, value string)      { url.Values(h).Add(CanonicalHeaderKey(name), value) }
func (h Header) Del(name string)             { delete(h, CanonicalHeaderKey(name)) }

func (h Header) Clone() Header {
	if h == nil {
		return nil
	}
	clone := Header{}
	for name, values := range h {
		clone[name] = append([]string(nil), values...)
	}
	return clone
}

type noBody struct{}

func (noBody) Read([]byte) (int, error) { return 0, io.EOF }
func (noBody) Close() error             { return nil }

var NoBody = noBody{}

type Request struct {
	Method        string
	URL           *url.URL
	Header        Header
	Body          io.ReadCloser
	ContentLength int64
	Host          string
	context       context.Context
}

type Response struct {
	Status        string
	StatusCode    int
	Header        Header
	Body          io.ReadCloser
	ContentLength int64
	Request       *Request
}

func NewRequest(method, address string, body io.Reader) (*Request, error) {
	return NewRequestWithContext(context.Background(), method, address, body)
}

func NewRequestWithContext(ctx context.Context, method, address string, body io.Reader) (*Request, error) {
	parsed, err := url.Parse(address)
	if err != nil {
		return nil, err
	}
	request := &Request{Method: method, URL: parsed, Header: Header{}, Host: parsed.Host, context: ctx}
	request.Method = request.method()
	if request.Body, _ = body.(io.ReadCloser); request.Body == nil && body != nil {
		request.Body = io.NopCloser(body)
	}
	if sized, ok := body.(interface{ Len() int }); ok {
		request.ContentLength = int64(sized.Len())
	}
	return request, nil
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
	copied := *r
	copied.context = ctx
	return &copied
}

func (r *Request) Clone(ctx context.Context) *Request {
	clone, address := r.WithContext(ctx), *r.URL
	clone.URL, clone.Header = &address, r.Header.Clone()
	return clone
}

func (r *Request) UserAgent() string { return r.Header.Get("User-Agent") }

func toBase64(text string) string

func (r *Request) SetBasicAuth(user, password string) {
	r.Header.Set("Authorization", "Basic "+toBase64(user+":"+password))
}
