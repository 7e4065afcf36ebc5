package strings

import "io"

type Replacer struct {
	pairs []string
	// Whether a match can start at a byte of each value.
	mayStart [256]bool
}

func NewReplacer(oldnew ...string) *Replacer {
	if len(oldnew)%2 != 0 {
		panic("strings.NewReplacer: odd argument count")
	}
	r := &Replacer{pairs: append([]string{}, oldnew...)}
	for index := 0; index < len(oldnew); index += 2 {
		if old := oldnew[index]; old != "" {
			r.mayStart[old[0]] = true
		} else {
			for c := range r.mayStart {
				r.mayStart[c] = true
			}
		}
	}
	return r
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
			kept := 1
			for kept < len(s) && !r.mayStart[s[kept]] {
				kept++
			}
			replaced, s = replaced+s[:kept], s[kept:]
		} else {
			return
		}
	}
}

func (r *Replacer) WriteString(w io.Writer, s string) (int, error) {
	return io.WriteString(w, r.Replace(s))
}
