package http

import (
	"errors"
	"net/url"
	"strconv"
	"strings"
	"time"
)

type SameSite int

const (
	SameSiteDefaultMode SameSite = 1 + iota
	SameSiteLaxMode
	SameSiteStrictMode
	SameSiteNoneMode
)

var sameSiteNames = map[SameSite]string{SameSiteLaxMode: "Lax", SameSiteStrictMode: "Strict", SameSiteNoneMode: "None"}

type Cookie struct {
	Name, Value      string
	Quoted           bool
	Path, Domain     string
	Expires          time.Time
	RawExpires       string
	MaxAge           int
	Secure, HttpOnly bool
	SameSite         SameSite
	Partitioned      bool
	Raw              string
	Unparsed         []string
}

type CookieJar interface {
	SetCookies(u *url.URL, cookies []*Cookie)
	Cookies(u *url.URL) []*Cookie
}

// without drops the reserved characters, and all that is not printable ASCII.
func without(reserved, text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' || r > '~' || strings.ContainsRune(reserved, r) {
			return -1
		}
		return r
	}, text)
}

const notInValue = `";\`

func (c *Cookie) pair() string {
	value := without(notInValue, c.Value)
	if value != "" && (c.Quoted || strings.ContainsAny(value, " ,")) {
		value = `"` + value + `"`
	}
	return strings.NewReplacer("\r", "-", "\n", "-").Replace(c.Name) + "=" + value
}

func isDomain(name string) bool {
	for _, label := range strings.Split(strings.TrimSuffix(name, "."), ".") {
		isPlain := strings.Trim(strings.ToLower(label), "abcdefghijklmnopqrstuvwxyz0123456789-") == ""
		if label == "" || len(label) > 63 || !isPlain || label != strings.Trim(label, "-") {
			return false
		}
	}
	return len(name) <= 255
}

func (c *Cookie) String() string {
	if c == nil || !isToken(c.Name) {
		return ""
	}
	text, domain := c.pair(), strings.TrimPrefix(c.Domain, ".")
	add := func(isWanted bool, attribute string) {
		if isWanted {
			text += "; " + attribute
		}
	}
	add(c.Path != "", "Path="+without(";", c.Path))
	add(isDomain(domain), "Domain="+domain)
	add(c.Expires.Year() > 1600, "Expires="+c.Expires.UTC().Format(TimeFormat))
	add(c.MaxAge != 0, "Max-Age="+strconv.Itoa(max(c.MaxAge, 0)))
	add(c.HttpOnly, "HttpOnly")
	add(c.Secure, "Secure")
	add(sameSiteNames[c.SameSite] != "", "SameSite="+sameSiteNames[c.SameSite])
	add(c.Partitioned, "Partitioned")
	return text
}

func (c *Cookie) Valid() error {
	switch {
	case c == nil:
		return errors.New("http: nil Cookie")
	case !isToken(c.Name):
		return errors.New("http: invalid Cookie.Name")
	case !c.Expires.IsZero() && c.Expires.Year() <= 1600:
		return errors.New("http: invalid Cookie.Expires")
	case without(notInValue, c.Value) != c.Value:
		return invalidByte("Value", c.Value, notInValue)
	case without(";", c.Path) != c.Path:
		return invalidByte("Path", c.Path, ";")
	case c.Domain != "" && !isDomain(strings.TrimPrefix(c.Domain, ".")):
		return errors.New("http: invalid Cookie.Domain")
	case c.Partitioned && !c.Secure:
		return errors.New("http: partitioned cookies must be set with Secure")
	}
	return nil
}

func invalidByte(field, text, reserved string) error {
	for without(reserved, text[:1]) != "" {
		text = text[1:]
	}
	return errors.New("http: invalid byte " + strconv.QuoteRune(rune(text[0])) + " in Cookie." + field)
}
