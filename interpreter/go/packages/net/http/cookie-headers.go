package http

import (
	"errors"
	"strconv"
	"strings"
	"time"
)

var ErrNoCookie = errors.New("http: named cookie not present")

func parsePair(text string) (*Cookie, error) {
	name, value, hasValue := strings.Cut(trimSpace(text), "=")
	c := &Cookie{Name: trimSpace(name), Value: value}
	if c.Quoted = len(value) > 1 && value[0] == '"' && value[len(value)-1] == '"'; c.Quoted {
		c.Value = value[1 : len(value)-1]
	}
	switch {
	case !hasValue:
		return nil, errors.New("http: '=' not found in cookie")
	case !isToken(c.Name):
		return nil, errors.New("http: invalid cookie name")
	case without(notInValue, c.Value) != c.Value:
		return nil, errors.New("http: invalid cookie value")
	}
	return c, nil
}

var errBlankCookie = errors.New("http: blank cookie")

func ParseCookie(line string) (cookies []*Cookie, err error) {
	if trimSpace(line) == "" {
		return nil, errBlankCookie
	}
	for _, pair := range strings.Split(line, ";") {
		c, err := parsePair(pair)
		if err != nil {
			return nil, err
		}
		cookies = append(cookies, c)
	}
	return
}

func ParseSetCookie(line string) (*Cookie, error) {
	if trimSpace(line) == "" {
		return nil, errBlankCookie
	}
	parts := strings.Split(line, ";")
	c, err := parsePair(parts[0])
	if err != nil {
		return nil, err
	}
	c.Raw = line
	for _, part := range parts[1:] {
		if part = trimSpace(part); part != "" && !c.setAttribute(part) {
			c.Unparsed = append(c.Unparsed, part)
		}
	}
	return c, nil
}

func (c *Cookie) setAttribute(text string) (isUnderstood bool) {
	name, value, _ := strings.Cut(text, "=")
	if without(notInValue, value) != value {
		return false
	}
	switch strings.ToLower(name) {
	case "secure":
		c.Secure = true
	case "httponly":
		c.HttpOnly = true
	case "partitioned":
		c.Partitioned = true
	case "domain":
		c.Domain = value
	case "path":
		c.Path = value
	case "samesite":
		c.SameSite = SameSiteDefaultMode
		for mode, modeName := range sameSiteNames {
			if strings.EqualFold(value, modeName) {
				c.SameSite = mode
			}
		}
	case "max-age":
		seconds, err := strconv.Atoi(value)
		if err != nil || seconds != 0 && value[0] == '0' {
			return false
		} else if c.MaxAge = seconds; seconds <= 0 {
			c.MaxAge = -1
		}
	case "expires":
		expires, err := time.Parse(time.RFC1123, value)
		if err != nil {
			expires, err = time.Parse("Mon, 02-Jan-2006 15:04:05 MST", value)
		}
		c.RawExpires, c.Expires = value, expires.UTC()
		return err == nil
	default:
		return false
	}
	return true
}

func (r *Response) Cookies() []*Cookie {
	cookies := []*Cookie{}
	for _, line := range r.Header["Set-Cookie"] {
		if c, err := ParseSetCookie(line); err == nil {
			cookies = append(cookies, c)
		}
	}
	return cookies
}

func (r *Request) Cookies() []*Cookie {
	cookies := []*Cookie{}
	for _, pair := range strings.Split(strings.Join(r.Header["Cookie"], ";"), ";") {
		if !strings.Contains(pair, "=") {
			pair = trimSpace(pair) + "="
		}
		if c, err := parsePair(pair); err == nil {
			cookies = append(cookies, c)
		}
	}
	return cookies
}

func (r *Request) CookiesNamed(name string) []*Cookie {
	named := []*Cookie{}
	for _, c := range r.Cookies() {
		if c.Name == name {
			named = append(named, c)
		}
	}
	return named
}

func (r *Request) Cookie(name string) (*Cookie, error) {
	if named := r.CookiesNamed(name); len(named) > 0 {
		return named[0], nil
	}
	return nil, ErrNoCookie
}

func (r *Request) AddCookie(c *Cookie) {
	r.Header.Set("Cookie", strings.TrimPrefix(r.Header.Get("Cookie")+"; ", "; ")+c.pair())
}
