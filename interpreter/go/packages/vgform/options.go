package vgform

import (
	"sort"
	"strings"
)

// Options are those of a Select: their values in order, and the text of each.
type Options interface {
	KeyLister
	TextMapper
}

type KeyLister interface{ KeyList() []string }

type KeyListerFunc func() []string

func (f KeyListerFunc) KeyList() []string { return f() }

type TextMapper interface{ TextMap(key string) string }

type TextMapperFunc func(key string) string

func (f TextMapperFunc) TextMap(key string) string { return f(key) }

// SimpleTitle makes "Earl Grey" of "earl-grey" or "earl_grey".
var SimpleTitle = TextMapperFunc(func(key string) string {
	return strings.Title(strings.ReplaceAll(strings.ReplaceAll(key, "-", " "), "_", " "))
})

type combined struct {
	KeyLister
	TextMapper
}

// MapOptions has the text of each key.
type MapOptions map[string]string

func (m MapOptions) TextMap(key string) string { return m[key] }

func (m MapOptions) KeyList() []string {
	keys := make([]string, 0, len(m))
	for key := range m {
		keys = append(keys, key)
	}
	sort.Strings(keys)
	return keys
}

func (m MapOptions) SortFunc(less func(i, j int) bool) Options {
	sorted := func() []string {
		keys := m.KeyList()
		sort.Slice(keys, less)
		return keys
	}
	return combined{KeyListerFunc(sorted), m}
}

// SliceOptions has keys that are their own text.
type SliceOptions []string

func (s SliceOptions) KeyList() []string                    { return s }
func (s SliceOptions) TextMap(key string) string            { return key }
func (s SliceOptions) TextFunc(text TextMapperFunc) Options { return combined{s, text} }
func (s SliceOptions) Title() Options                       { return s.TextFunc(SimpleTitle) }
