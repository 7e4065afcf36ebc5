package http

import (
	"io"
	"net/url"
	"sort"
	"strings"
	"time"
)

const TimeFormat = "Mon, 02 Jan 2006 15:04:05 GMT"

func DetectContentType(data []byte) string

func ParseTime(text string) (t time.Time, err error) {
	for _, layout := range []string{TimeFormat, time.RFC850, time.ANSIC} {
		if t, err = time.Parse(layout, text); err == nil {
			break
		}
	}
	return
}

// A token is what may name a method, a header or a cookie.
func isToken(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		return r <= ' ' || r > '~' || strings.ContainsRune(`"(),/:;<=>?@[\]{}`, r)
	})
}

func trimSpace(text string) string { return strings.Trim(text, " \t\r\n") }

type Header map[string][]string

func CanonicalHeaderKey(name string) string {
	if !isToken(name) {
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
		clone[name] = append(values[:0:0], values...)
	}
	return clone
}

func (h Header) Write(w io.Writer) error { return h.WriteSubset(w, nil) }

func (h Header) WriteSubset(w io.Writer, excluded map[string]bool) error {
	var names []string
	for name := range h {
		if isToken(name) && !excluded[name] {
			names = append(names, name)
		}
	}
	sort.Strings(names)
	oneLine := strings.NewReplacer("\r", " ", "\n", " ")
	for _, name := range names {
		for _, value := range h[name] {
			if _, err := io.WriteString(w, name+": "+trimSpace(oneLine.Replace(value))+"\r\n"); err != nil {
				return err
			}
		}
	}
	return nil
}
