package path

import (
	"errors"
	"strings"
	"unicode/utf8"
)

var ErrBadPattern = errors.New("syntax error in pattern")

func IsAbs(path string) bool { return strings.HasPrefix(path, "/") }

func Clean(path string) string {
	var kept []string
	for _, part := range strings.Split(path, "/") {
		switch last := len(kept) - 1; {
		case part == "" || part == ".":
		case part == ".." && last >= 0 && kept[last] != "..":
			kept = kept[:last]
		case part != ".." || !IsAbs(path):
			kept = append(kept, part)
		}
	}
	if IsAbs(path) {
		return "/" + strings.Join(kept, "/")
	}
	if len(kept) == 0 {
		return "."
	}
	return strings.Join(kept, "/")
}

func Join(parts ...string) string {
	for index, part := range parts {
		if part != "" {
			return Clean(strings.Join(parts[index:], "/"))
		}
	}
	return ""
}

func Split(path string) (dir, file string) {
	start := strings.LastIndex(path, "/") + 1
	return path[:start], path[start:]
}

func Dir(path string) string {
	dir, _ := Split(path)
	return Clean(dir)
}

func Base(path string) string {
	if _, file := Split(strings.TrimRight(path, "/")); file != "" {
		return file
	}
	return Clean(path)
}

func Ext(path string) string {
	if dot := strings.LastIndexAny(path, "./"); dot >= 0 && path[dot] == '.' {
		return path[dot:]
	}
	return ""
}

// A step of a pattern takes one character, or any number if it is a star.
type step struct {
	isStar, isNegated bool
	ranges            [][2]rune
}

func (s *step) accepts(r rune) bool {
	for _, bounds := range s.ranges {
		if bounds[0] <= r && r <= bounds[1] {
			return !s.isNegated
		}
	}
	return s.isNegated
}

type patternReader struct {
	rest  string
	isBad bool
}

func (p *patternReader) accept(text string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, text)
	return
}

func (p *patternReader) character(reserved string) rune {
	isEscaped := p.accept(`\`)
	r, width := utf8.DecodeRuneInString(p.rest)
	p.isBad = p.isBad || width == 0 || !isEscaped && strings.ContainsRune(reserved, r)
	p.rest = p.rest[width:]
	return r
}

func (p *patternReader) step() (s step) {
	if s.isStar = p.accept("*"); s.isStar || p.accept("?") {
		return step{s.isStar, true, [][2]rune{{'/', '/'}}}
	}
	if !p.accept("[") {
		r := p.character("")
		return step{ranges: [][2]rune{{r, r}}}
	}
	for s.isNegated = p.accept("^"); !p.isBad && (s.ranges == nil || !p.accept("]")); {
		low := p.character("-]")
		high := low
		if p.accept("-") {
			high = p.character("-]")
		}
		s.ranges = append(s.ranges, [2]rune{low, high})
	}
	return
}

func Match(pattern, name string) (matched bool, err error) {
	characters := []rune(name)
	// Whether the steps so far can take exactly that many characters.
	reached := make([]bool, len(characters)+1)
	reached[0] = true
	for reader := (&patternReader{rest: pattern}); reader.rest != ""; {
		s, next := reader.step(), make([]bool, len(reached))
		if reader.isBad {
			return false, ErrBadPattern
		}
		if s.isStar {
			next = reached
		}
		for index, r := range characters {
			next[index+1] = next[index+1] || reached[index] && s.accepts(r)
		}
		reached = next
	}
	return reached[len(characters)], nil
}
