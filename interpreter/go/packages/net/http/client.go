package http

import (
	"context"
	"io"
	"net/url"
	"strings"
	"time"
)

// Client leaves redirects and cookies to the browser.
type Client struct {
	Transport RoundTripper
	Timeout   time.Duration
}

var DefaultClient = &Client{}

func Get(address string) (*Response, error)  { return DefaultClient.Get(address) }
func Head(address string) (*Response, error) { return DefaultClient.Head(address) }
func PostForm(address string, data url.Values) (*Response, error) {
	return DefaultClient.PostForm(address, data)
}

func Post(address, contentType string, body io.Reader) (*Response, error) {
	return DefaultClient.Post(address, contentType, body)
}

func (c *Client) Get(address string) (*Response, error) {
	return c.request(MethodGet, address, "", nil)
}
func (c *Client) Head(address string) (*Response, error) {
	return c.request(MethodHead, address, "", nil)
}

func (c *Client) Post(address, contentType string, body io.Reader) (*Response, error) {
	return c.request(MethodPost, address, contentType, body)
}

func (c *Client) PostForm(address string, data url.Values) (*Response, error) {
	return c.Post(address, "application/x-www-form-urlencoded", strings.NewReader(data.Encode()))
}

func (c *Client) request(method, address, contentType string, body io.Reader) (*Response, error) {
	request, err := NewRequest(method, address, body)
	if err != nil {
		return nil, err
	} else if contentType != "" {
		request.Header.Set("Content-Type", contentType)
	}
	return c.Do(request)
}

// timedBody ends the client's time limit when it is closed.
type timedBody struct {
	io.ReadCloser
	cancel context.CancelFunc
}

func (b timedBody) Close() error {
	defer b.cancel()
	return b.ReadCloser.Close()
}

func (c *Client) Do(request *Request) (*Response, error) {
	transport, cancel := c.Transport, context.CancelFunc(func() {})
	if transport == nil {
		transport = DefaultTransport
	}
	if c.Timeout > 0 {
		var limited context.Context
		limited, cancel = context.WithTimeout(request.Context(), c.Timeout)
		request = request.WithContext(limited)
	}
	response, err := transport.RoundTrip(request)
	if err != nil {
		cancel()
		method := request.method()
		return nil, &url.Error{Op: method[:1] + strings.ToLower(method[1:]), URL: request.URL.Redacted(), Err: err}
	}
	if response.Body == nil {
		response.Body = NoBody
	}
	if c.Timeout > 0 {
		response.Body = timedBody{response.Body, cancel}
	}
	return response, nil
}
