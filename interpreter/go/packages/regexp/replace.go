package regexp

import (
	"strconv"
	"strings"
	"unicode"
)

func replace[Text string | []byte](text Text, matches [][]int, add func(to []byte, match []int) []byte) Text {
	var replaced []byte
	start := 0
	for _, match := range matches {
		replaced = add(append(replaced, text[start:match[0]]...), match)
		start = match[1]
	}
	return Text(append(replaced, text[start:]...))
}

func replaceWith[Text string | []byte](re *Regexp, text Text, convert func(Text) Text) Text {
	return replace(text, re.FindAllIndex([]byte(text), -1), func(to []byte, match []int) []byte {
		return append(to, convert(text[match[0]:match[1]])...)
	})
}

func replaceByTemplate[Text string | []byte](re *Regexp, text Text, template string) Text {
	// To find the groups takes a slower engine.
	groupCount := 1
	if strings.Contains(template, "$") {
		groupCount = len(re.names)
	}
	return replace(text, re.searchAll([]byte(text), -1, groupCount), func(to []byte, match []int) []byte {
		return expand(re, to, template, text, match)
	})
}

func (re *Regexp) ReplaceAll(b, template []byte) []byte {
	return replaceByTemplate(re, b, string(template))
}
func (re *Regexp) ReplaceAllString(s, template string) string {
	return replaceByTemplate(re, s, template)
}

func (re *Regexp) ReplaceAllFunc(b []byte, convert func([]byte) []byte) []byte {
	return replaceWith(re, b, convert)
}

func (re *Regexp) ReplaceAllStringFunc(s string, convert func(string) string) string {
	return replaceWith(re, s, convert)
}

func (re *Regexp) ReplaceAllLiteral(b, replacement []byte) []byte {
	return replaceWith(re, b, func([]byte) []byte { return replacement })
}

func (re *Regexp) ReplaceAllLiteralString(s, replacement string) string {
	return replaceWith(re, s, func(string) string { return replacement })
}

func (re *Regexp) Expand(to, template, b []byte, match []int) []byte {
	return expand(re, to, string(template), b, match)
}

func (re *Regexp) ExpandString(to []byte, template, s string, match []int) []byte {
	return expand(re, to, template, s, match)
}

// cutName reads the name or {name} that follows a $.
func cutName(template string) (name, rest string) {
	start, isBraced := strings.CutPrefix(template, "{")
	rest = strings.TrimLeftFunc(start, func(r rune) bool {
		return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r)
	})
	name = start[:len(start)-len(rest)]
	if isBraced {
		if rest, isBraced = strings.CutPrefix(rest, "}"); !isBraced {
			name = ""
		}
	}
	return
}

// Of the groups that share a name, the first that took part in the match counts.
func (re *Regexp) matchedGroup(name string, match []int) int {
	for group := range min(len(re.names), len(match)/2) {
		if re.names[group] == name && match[2*group] >= 0 {
			return group
		}
	}
	return -1
}

func expand[Text string | []byte](re *Regexp, to []byte, template string, text Text, match []int) []byte {
	for {
		literal, after, hasReference := strings.Cut(template, "$")
		if to = append(to, literal...); !hasReference {
			return to
		}
		name, rest := cutName(after)
		if name == "" {
			to, template = append(to, '$'), strings.TrimPrefix(after, "$")
			continue
		}
		group, err := strconv.Atoi(name)
		if err != nil || strconv.Itoa(group) != name {
			group = re.matchedGroup(name, match)
		}
		if group >= 0 && group < len(match)/2 && match[2*group] >= 0 {
			to = append(to, text[match[2*group]:match[2*group+1]]...)
		}
		template = rest
	}
}
