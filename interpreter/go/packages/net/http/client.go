package http

import (
	"errors"
	"io"
	"net/url"
	"strings"
	"time"
)

type Client struct {
	Transport     RoundTripper
	CheckRedirect func(next *Request, via []*Request) error
	Jar           CookieJar
	Timeout       time.Duration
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

func (c *Client) CloseIdleConnections() {
	if transport, hasSome := c.transport().(interface{ CloseIdleConnections() }); hasSome {
		transport.CloseIdleConnections()
	}
}

func (c *Client) transport() RoundTripper {
	if c.Transport == nil {
		return DefaultTransport
	}
	return c.Transport
}

func (c *Client) Do(request *Request) (*Response, error) {
	if request.URL == nil {
		return nil, request.failure("", errors.New("http: nil Request.URL"))
	} else if c.Timeout <= 0 {
		return c.follow(request)
	}
	limit := newTimeLimit(request.Context(), c.Timeout)
	response, err := c.follow(request.WithContext(limit))
	if err != nil {
		failure := err.(*url.Error)
		failure.Err = limit.explain(failure.Err, "exceeded while awaiting headers")
		limit.end()
	} else {
		response.Body = timedBody{response.Body, limit}
	}
	return response, err
}

func (r *Request) failure(address string, cause error) error {
	method := r.method()
	return &url.Error{Op: method[:1] + strings.ToLower(method[1:]), URL: address, Err: cause}
}

func withoutPassword(address *url.URL) string {
	if _, hasOne := address.User.Password(); hasOne {
		return strings.Replace(address.String(), address.User.String()+"@", address.User.Username()+":***@", 1)
	}
	return address.String()
}

func (c *Client) follow(first *Request) (*Response, error) {
	for via := []*Request{first}; ; {
		request := via[len(via)-1]
		response, err := c.send(request)
		var next *Request
		if err == nil {
			if next, err = request.redirected(response); err != nil {
				response.Body.Close()
			}
		}
		if err != nil {
			return nil, first.failure(withoutPassword(request.URL), err)
		} else if next == nil {
			return response, nil
		} else if err = c.checkRedirect(next, via); err == ErrUseLastResponse {
			return response, nil
		} else if response.Body.Close(); err != nil {
			return response, first.failure(response.Header.Get("Location"), err)
		}
		via = append(via, next)
	}
}

func (c *Client) send(request *Request) (*Response, error) {
	if request.Header == nil || request.URL.User != nil || c.Jar != nil {
		request = c.withCredentials(request)
	}
	response, err := c.transport().RoundTrip(request)
	if err != nil {
		return nil, err
	} else if response == nil {
		return nil, errors.New("http: RoundTripper implementation returned a nil *Response with a nil error")
	} else if response.Body == nil {
		response.Body = NoBody
	}
	if c.Jar != nil && len(response.Cookies()) > 0 {
		c.Jar.SetCookies(request.URL, response.Cookies())
	}
	return response, nil
}

func (c *Client) withCredentials(original *Request) *Request {
	request := original.Clone(original.Context())
	if request.Header == nil {
		request.Header = Header{}
	}
	if user := request.URL.User; user != nil && request.Header.Get("Authorization") == "" {
		password, _ := user.Password()
		request.SetBasicAuth(user.Username(), password)
	}
	if c.Jar != nil {
		for _, cookie := range c.Jar.Cookies(request.URL) {
			request.AddCookie(cookie)
		}
	}
	return request
}
