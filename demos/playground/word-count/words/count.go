// Package words counts the words of a text.
package words

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

type Count struct {
	Word  string
	Times int
}

// Tally gives each word once, the commonest first.
func Tally(text string) []Count {
	isGap := func(r rune) bool { return !unicode.IsLetter(r) }
	times := map[string]int{}
	for _, word := range strings.FieldsFunc(text, isGap) {
		times[strings.ToLower(word)]++
	}

	var counts []Count
	for word, n := range times {
		counts = append(counts, Count{word, n})
	}
	slices.SortFunc(counts, func(a, b Count) int {
		return cmp.Or(b.Times-a.Times, cmp.Compare(a.Word, b.Word))
	})
	return counts
}
