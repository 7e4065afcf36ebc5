package url

import (
	"errors"
	"strconv"
	"strings"
)

type Error struct {
	Op  string
	URL string
	Err error
}

func (e *Error) Unwrap() error { return e.Err }

func (e *Error) Error() string {
	reason := "%!s(<nil>)"
	if e.Err != nil {
		reason = e.Err.Error()
	}
	return e.Op + " " + strconv.Quote(e.URL) + ": " + reason
}

func (e *Error) Timeout() bool {
	cause, canTell := e.Err.(interface{ Timeout() bool })
	return canTell && cause.Timeout()
}

func (e *Error) Temporary() bool {
	cause, canTell := e.Err.(interface{ Temporary() bool })
	return canTell && cause.Temporary()
}

func Parse(text string) (*URL, error) {
	u := &URL{}
	location, fragment, _ := strings.Cut(text, "#")
	err := u.read(location, false)
	if err != nil {
		return nil, &Error{"parse", location, err}
	}
	if u.Fragment, u.RawFragment, err = inFragment.decode(fragment); err != nil {
		return nil, &Error{"parse", text, err}
	}
	return u, nil
}

func ParseRequestURI(text string) (*URL, error) {
	u := &URL{}
	if err := u.read(text, true); err != nil {
		return nil, &Error{"parse", text, err}
	}
	return u, nil
}

func hasColonInFirstSegment(path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return strings.Contains(first, ":")
}

func (u *URL) read(text string, isRequest bool) (err error) {
	switch {
	case strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == 0x7f }):
		return errors.New("net/url: invalid control character in URL")
	case text == "" && isRequest:
		return errors.New("empty url")
	case text == "*":
		u.Path = text
		return nil
	case strings.HasPrefix(text, ":"):
		return errors.New("missing protocol scheme")
	}
	if scheme, rest, found := strings.Cut(text, ":"); found && isLetter(text[0]) && component("+-.").allowsAll(scheme) {
		u.Scheme, text = strings.ToLower(scheme), rest
	}
	text, query, hasQuery := strings.Cut(text, "?")
	u.RawQuery, u.ForceQuery = query, hasQuery && query == ""

	isRooted, hasScheme := strings.HasPrefix(text, "/"), u.Scheme != ""
	switch {
	case !isRooted && hasScheme:
		u.Opaque = text
		return nil
	case !isRooted && isRequest:
		return errors.New("invalid URI for request")
	case hasColonInFirstSegment(text):
		return errors.New("first path segment in URL cannot contain colon")
	case strings.HasPrefix(text, "//") && (hasScheme || !isRequest && !strings.HasPrefix(text, "///")):
		authority, _, _ := strings.Cut(text[2:], "/")
		if err = u.readAuthority(authority); err != nil {
			return
		}
		text = text[2+len(authority):]
	default:
		u.OmitHost = hasScheme
	}
	u.Path, u.RawPath, err = inPath.decode(text)
	return
}

func (u *URL) readAuthority(authority string) (err error) {
	at := strings.LastIndex(authority, "@")
	if u.Host, err = readHost(authority[at+1:]); err != nil || at < 0 {
		return
	}
	if !(inUserinfo + ":!'()*%@").allowsAll(authority[:at]) {
		return errors.New("net/url: invalid userinfo")
	}
	name, password, hasPassword := strings.Cut(authority[:at], ":")
	u.User = &Userinfo{hasPassword: hasPassword}
	if u.User.name, err = PathUnescape(name); err == nil {
		u.User.password, err = PathUnescape(password)
	}
	return
}

func isPort(text string) bool {
	return text == "" || text[0] == ':' && strings.Trim(text[1:], "0123456789") == ""
}

func readHost(host string) (string, error) {
	port, zoneStart := "", len(host)
	if strings.HasPrefix(host, "[") {
		end := strings.LastIndex(host, "]")
		if end < 0 {
			return "", errors.New("missing ']' in host")
		}
		port, zoneStart = host[end+1:], strings.Index(host+"%25", "%25")
	} else if colon := strings.LastIndex(host, ":"); colon >= 0 {
		port = host[colon:]
	}
	if !isPort(port) {
		return "", errors.New("invalid port " + strconv.Quote(port) + " after host")
	}
	for index, c := range []byte(host) {
		if c < 0x80 && c != '%' && !inHost.allows(c) {
			return "", InvalidHostError(host[index : index+1])
		}
		if c == '%' && !isHostEscape(host[index:min(index+3, len(host))], index >= zoneStart) {
			return "", EscapeError(host[index:min(index+3, len(host))])
		}
	}
	return PathUnescape(host)
}

// Escapes in a host are for what is not ASCII. The zone of an IPv6 address has its own rule.
func isHostEscape(escape string, isInZone bool) bool {
	plain, err := PathUnescape(escape)
	if isInZone {
		return err == nil && (inHost + "% ").allows(plain[0])
	}
	return err == nil && (plain == "%" || plain[0] >= 0x80)
}
