package strings

import "io"

type Replacer struct{ pairs []string }

func NewReplacer(oldnew ...string) *Replacer {
	if len(oldnew)%2 != 0 {
		panic("strings.NewReplacer: odd argument count")
	}
	return &Replacer{append([]string{}, oldnew...)}
}

// match finds the first pair that applies at the start of s.
func (r *Replacer) match(s string, mayBeEmpty bool) (old, new string, found bool) {
	for index := 0; index < len(r.pairs); index += 2 {
		if old := r.pairs[index]; (old != "" || mayBeEmpty) && HasPrefix(s, old) {
			return old, r.pairs[index+1], true
		}
	}
	return "", "", false
}

func (r *Replacer) Replace(s string) (replaced string) {
	for mayBeEmpty := true; ; {
		old, new, found := r.match(s, mayBeEmpty)
		if mayBeEmpty = !found || old != ""; found {
			replaced, s = replaced+new, s[len(old):]
		} else if s != "" {
			replaced, s = replaced+s[:1], s[1:]
		} else {
			return
		}
	}
}

func (r *Replacer) WriteString(w io.Writer, s string) (int, error) {
	return io.WriteString(w, r.Replace(s))
}
