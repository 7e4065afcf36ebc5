package slices

func isSame[E comparable](a, b E) bool { return a == b }

func Equal[S ~[]E, E comparable](s1, s2 S) bool { return EqualFunc(s1, s2, isSame[E]) }

func EqualFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, equal func(E1, E2) bool) bool {
	if len(s1) != len(s2) {
		return false
	}
	for index := range s1 {
		if !equal(s1[index], s2[index]) {
			return false
		}
	}
	return true
}

func Index[S ~[]E, E comparable](s S, wanted E) int {
	for index := range s {
		if s[index] == wanted {
			return index
		}
	}
	return -1
}

func IndexFunc[S ~[]E, E any](s S, isWanted func(E) bool) int {
	for index := range s {
		if isWanted(s[index]) {
			return index
		}
	}
	return -1
}

func Contains[S ~[]E, E comparable](s S, wanted E) bool           { return Index(s, wanted) >= 0 }
func ContainsFunc[S ~[]E, E any](s S, isWanted func(E) bool) bool { return IndexFunc(s, isWanted) >= 0 }

func Insert[S ~[]E, E any](s S, index int, values ...E) S { return Replace(s, index, index, values...) }
func Delete[S ~[]E, E any](s S, start, end int) S         { return Replace(s, start, end) }

func Replace[S ~[]E, E any](s S, start, end int, values ...E) S {
	_ = s[start:end:len(s)]
	length := len(s) + len(values) - (end - start)
	if length > cap(s) {
		grown := Grow(Clip(s[:start]), length-start)
		return append(append(grown, values...), s[end:]...)
	}
	// The values may be a part of s itself.
	values = Clone(values)
	copy(s[start+len(values):length], s[end:])
	copy(s[start:length], values)
	return shorten(s, length)
}

func shorten[S ~[]E, E any](s S, length int) S {
	clear(s[min(length, len(s)):])
	return s[:length]
}

func DeleteFunc[S ~[]E, E any](s S, isUnwanted func(E) bool) S {
	kept := 0
	for index := range s {
		if !isUnwanted(s[index]) {
			s[kept] = s[index]
			kept++
		}
	}
	return shorten(s, kept)
}

func Compact[S ~[]E, E comparable](s S) S { return CompactFunc(s, isSame[E]) }

func CompactFunc[S ~[]E, E any](s S, equal func(E, E) bool) S {
	kept := 0
	for index := range s {
		if index == 0 || !equal(s[index], s[index-1]) {
			s[kept] = s[index]
			kept++
		}
	}
	return shorten(s, kept)
}

func Clone[S ~[]E, E any](s S) S { return append(Clip(s[:0]), s...) }
func Clip[S ~[]E, E any](s S) S  { return s[:len(s):len(s)] }

func Grow[S ~[]E, E any](s S, count int) S {
	if count < 0 {
		panic("cannot be negative")
	}
	if len(s)+count <= cap(s) {
		return s
	}
	return append(make(S, 0, max(len(s)+count, 2*cap(s))), s[:cap(s)]...)[:len(s)]
}

func Reverse[S ~[]E, E any](s S) {
	for index := range len(s) / 2 {
		mirror := len(s) - 1 - index
		s[index], s[mirror] = s[mirror], s[index]
	}
}

func Concat[S ~[]E, E any](slices ...S) (joined S) {
	for _, s := range slices {
		joined = append(joined, s...)
	}
	return
}

func Repeat[S ~[]E, E any](s S, count int) S {
	if count < 0 {
		panic("cannot be negative")
	}
	length := len(s) * count
	if count > 0 && length/count != len(s) {
		panic("the result of (len(x) * count) overflows")
	}
	repeated := make(S, 0, length)
	for len(repeated) < length {
		repeated = append(repeated, s...)
	}
	return repeated
}
