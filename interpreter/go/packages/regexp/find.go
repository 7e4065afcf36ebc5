package regexp

import (
	"io"
	"unicode/utf8"
)

// An empty match that touches the one before it does not count.
func (re *Regexp) searchAll(b []byte, limit, groupCount int) (matches [][]int) {
	for start, previousEnd := 0, -1; start <= len(b) && len(matches) != limit; {
		match := search(re.program, b, start, groupCount)
		if match == nil {
			break
		}
		if match[1] != previousEnd {
			matches = append(matches, match)
		}
		if start, previousEnd = match[1], match[1]; match[0] == match[1] {
			_, width := utf8.DecodeRune(b[start:])
			start += max(width, 1)
		}
	}
	return
}

func bytesAt(b []byte, bounds []int) []byte {
	if bounds == nil || bounds[0] < 0 {
		return nil
	}
	return b[bounds[0]:bounds[1]:bounds[1]]
}

func stringAt(s string, bounds []int) string {
	if bounds == nil || bounds[0] < 0 {
		return ""
	}
	return s[bounds[0]:bounds[1]]
}

func groupsAt[Text any](text Text, match []int, at func(Text, []int) Text) (groups []Text) {
	for ; len(match) > 0; match = match[2:] {
		groups = append(groups, at(text, match))
	}
	return
}

func each[Result any](matches [][]int, convert func([]int) Result) (results []Result) {
	for _, match := range matches {
		results = append(results, convert(match))
	}
	return
}

func (re *Regexp) FindIndex(b []byte) []int         { return search(re.program, b, 0, 1) }
func (re *Regexp) FindSubmatchIndex(b []byte) []int { return search(re.program, b, 0, len(re.names)) }
func (re *Regexp) Find(b []byte) []byte             { return bytesAt(b, re.FindIndex(b)) }
func (re *Regexp) FindSubmatch(b []byte) [][]byte {
	return groupsAt(b, re.FindSubmatchIndex(b), bytesAt)
}

func (re *Regexp) FindStringIndex(s string) []int         { return re.FindIndex([]byte(s)) }
func (re *Regexp) FindStringSubmatchIndex(s string) []int { return re.FindSubmatchIndex([]byte(s)) }
func (re *Regexp) FindString(s string) string             { return stringAt(s, re.FindStringIndex(s)) }

func (re *Regexp) FindStringSubmatch(s string) []string {
	return groupsAt(s, re.FindStringSubmatchIndex(s), stringAt)
}

func (re *Regexp) FindReaderIndex(r io.RuneReader) []int { return re.FindIndex(readAll(r)) }

func (re *Regexp) FindReaderSubmatchIndex(r io.RuneReader) []int {
	return re.FindSubmatchIndex(readAll(r))
}

func (re *Regexp) FindAllIndex(b []byte, limit int) [][]int { return re.searchAll(b, limit, 1) }

func (re *Regexp) FindAllSubmatchIndex(b []byte, limit int) [][]int {
	return re.searchAll(b, limit, len(re.names))
}

func (re *Regexp) FindAll(b []byte, limit int) [][]byte {
	return each(re.FindAllIndex(b, limit), func(match []int) []byte { return bytesAt(b, match) })
}

func (re *Regexp) FindAllSubmatch(b []byte, limit int) [][][]byte {
	return each(re.FindAllSubmatchIndex(b, limit), func(match []int) [][]byte {
		return groupsAt(b, match, bytesAt)
	})
}

func (re *Regexp) FindAllStringIndex(s string, limit int) [][]int {
	return re.FindAllIndex([]byte(s), limit)
}

func (re *Regexp) FindAllStringSubmatchIndex(s string, limit int) [][]int {
	return re.FindAllSubmatchIndex([]byte(s), limit)
}

func (re *Regexp) FindAllString(s string, limit int) []string {
	return each(re.FindAllStringIndex(s, limit), func(match []int) string { return stringAt(s, match) })
}

func (re *Regexp) FindAllStringSubmatch(s string, limit int) [][]string {
	return each(re.FindAllStringSubmatchIndex(s, limit), func(match []int) []string {
		return groupsAt(s, match, stringAt)
	})
}

func (re *Regexp) Split(s string, limit int) []string {
	if limit == 0 {
		return nil
	}
	if s == "" && re.pattern != "" {
		return []string{""}
	}
	parts, start, lastMatchStart := []string{}, 0, 0
	for _, match := range re.FindAllStringIndex(s, limit) {
		if len(parts) == limit-1 {
			break
		}
		if match[1] > 0 {
			parts = append(parts, s[start:match[0]])
		}
		lastMatchStart, start = match[0], match[1]
	}
	if lastMatchStart < len(s) {
		parts = append(parts, s[start:])
	}
	return parts
}
