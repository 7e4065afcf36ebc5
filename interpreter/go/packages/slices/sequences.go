package slices

import (
	"cmp"
	"iter"
)

func All[S ~[]E, E any](s S) iter.Seq2[int, E] {
	return func(yield func(int, E) bool) {
		for index := 0; index < len(s) && yield(index, s[index]); index++ {
		}
	}
}

func Backward[S ~[]E, E any](s S) iter.Seq2[int, E] {
	return func(yield func(int, E) bool) {
		for index := len(s) - 1; index >= 0 && yield(index, s[index]); index-- {
		}
	}
}

func Values[S ~[]E, E any](s S) iter.Seq[E] {
	return func(yield func(E) bool) {
		for index := 0; index < len(s) && yield(s[index]); index++ {
		}
	}
}

func Chunk[S ~[]E, E any](s S, size int) iter.Seq[S] {
	if size < 1 {
		panic("cannot be less than 1")
	}
	return func(yield func(S) bool) {
		for rest := s; len(rest) > 0; {
			chunk := Clip(rest[:min(size, len(rest))])
			if rest = rest[len(chunk):]; !yield(chunk) {
				break
			}
		}
	}
}

func AppendSeq[S ~[]E, E any](s S, values iter.Seq[E]) S {
	for value := range values {
		s = append(s, value)
	}
	return s
}

func Collect[E any](values iter.Seq[E]) []E { return AppendSeq[[]E](nil, values) }

func Sorted[E cmp.Ordered](values iter.Seq[E]) []E {
	s := Collect(values)
	Sort(s)
	return s
}

func SortedFunc[E any](values iter.Seq[E], compare func(E, E) int) []E {
	return SortedStableFunc(values, compare)
}

func SortedStableFunc[E any](values iter.Seq[E], compare func(E, E) int) []E {
	s := Collect(values)
	SortStableFunc(s, compare)
	return s
}
