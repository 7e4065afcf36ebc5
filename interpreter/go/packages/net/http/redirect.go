package http

import (
	"errors"
	"strconv"
	"strings"
)

// Only a RoundTripper of the program's own gives a redirect to follow: fetch has followed its own.

var ErrUseLastResponse = errors.New("net/http: use last response")

func (c *Client) checkRedirect(next *Request, via []*Request) error {
	if c.CheckRedirect != nil {
		return c.CheckRedirect(next, via)
	} else if len(via) >= 10 {
		return errors.New("stopped after 10 redirects")
	}
	return nil
}

// redirected gives the request that the response calls for, or nil.
func (r *Request) redirected(response *Response) (*Request, error) {
	status, location := response.StatusCode, response.Header.Get("Location")
	repeats := status == StatusTemporaryRedirect || status == StatusPermanentRedirect
	isLost := r.Body != nil && r.Body != NoBody && r.GetBody == nil
	if location == "" || repeats && isLost || !repeats && (status < StatusMovedPermanently || status > StatusSeeOther) {
		return nil, nil
	}
	target, err := r.URL.Parse(location)
	if err != nil {
		return nil, errors.New("failed to parse Location header " + strconv.Quote(location) + ": " + err.Error())
	}
	next := &Request{Method: r.method(), URL: target, Header: r.Header.Clone(), Response: response, context: r.context}
	if !strings.HasSuffix("."+target.Hostname(), "."+r.URL.Hostname()) {
		for _, secret := range []string{"Authorization", "Www-Authenticate", "Cookie", "Cookie2"} {
			next.Header.Del(secret)
		}
	}
	if repeats && r.GetBody != nil {
		next.GetBody, next.ContentLength = r.GetBody, r.ContentLength
		next.Body, err = r.GetBody()
	} else if !repeats && next.Method != MethodHead {
		next.Method = MethodGet
	}
	return next, err
}
