package url

import (
	"errors"
	"sort"
	"strings"
)

type Values map[string][]string

func (v Values) Set(key, value string) { v[key] = []string{value} }
func (v Values) Add(key, value string) { v[key] = append(v[key], value) }
func (v Values) Del(key string)        { delete(v, key) }

func (v Values) Has(key string) (found bool) {
	_, found = v[key]
	return
}

func (v Values) Get(key string) string {
	for _, first := range v[key] {
		return first
	}
	return ""
}

func (v Values) Encode() string {
	var keys, pairs []string
	for key := range v {
		keys = append(keys, key)
	}
	sort.Strings(keys)
	for _, key := range keys {
		for _, value := range v[key] {
			pairs = append(pairs, QueryEscape(key)+"="+QueryEscape(value))
		}
	}
	return strings.Join(pairs, "&")
}

func (v Values) addPair(pair string) (err error) {
	if strings.Contains(pair, ";") {
		return errors.New("invalid semicolon separator in query")
	}
	key, value, _ := strings.Cut(pair, "=")
	if key, err = QueryUnescape(key); err != nil || pair == "" {
		return
	}
	if value, err = QueryUnescape(value); err == nil {
		v.Add(key, value)
	}
	return
}

func ParseQuery(query string) (values Values, first error) {
	values = Values{}
	for _, pair := range strings.Split(query, "&") {
		if err := values.addPair(pair); first == nil {
			first = err
		}
	}
	return
}
