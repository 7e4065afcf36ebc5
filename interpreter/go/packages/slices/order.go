package slices

import (
	"cmp"
	"sort"
)

func sortOrdered(x any)

func Sort[S ~[]E, E cmp.Ordered](s S) { sortOrdered([]E(s)) }

func SortFunc[S ~[]E, E any](s S, compare func(a, b E) int) {
	sort.Slice([]E(s), func(i, j int) bool { return compare(s[i], s[j]) < 0 })
}

func SortStableFunc[S ~[]E, E any](s S, compare func(a, b E) int) {
	sort.SliceStable([]E(s), func(i, j int) bool { return compare(s[i], s[j]) < 0 })
}

func IsSorted[S ~[]E, E cmp.Ordered](s S) bool { return IsSortedFunc(s, cmp.Compare[E]) }

func IsSortedFunc[S ~[]E, E any](s S, compare func(a, b E) int) bool {
	return sort.SliceIsSorted([]E(s), func(i, j int) bool { return compare(s[i], s[j]) < 0 })
}

func Compare[S ~[]E, E cmp.Ordered](s1, s2 S) int { return CompareFunc(s1, s2, cmp.Compare[E]) }

func CompareFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, compare func(E1, E2) int) int {
	for index := range min(len(s1), len(s2)) {
		if order := compare(s1[index], s2[index]); order != 0 {
			return order
		}
	}
	return cmp.Compare(len(s1), len(s2))
}

func BinarySearch[S ~[]E, E cmp.Ordered](s S, target E) (int, bool) {
	return BinarySearchFunc(s, target, cmp.Compare[E])
}

func BinarySearchFunc[S ~[]E, E, T any](s S, target T, compare func(E, T) int) (int, bool) {
	index := sort.Search(len(s), func(i int) bool { return compare(s[i], target) >= 0 })
	return index, index < len(s) && compare(s[index], target) == 0
}

func reduce[E any](name string, s []E, choose func(best, next E) E) E {
	if len(s) == 0 {
		panic("slices." + name + ": empty list")
	}
	best := s[0]
	for _, next := range s[1:] {
		best = choose(best, next)
	}
	return best
}

func Min[S ~[]E, E cmp.Ordered](s S) E { return reduce("Min", s, func(a, b E) E { return min(a, b) }) }
func Max[S ~[]E, E cmp.Ordered](s S) E { return reduce("Max", s, func(a, b E) E { return max(a, b) }) }

func MinFunc[S ~[]E, E any](s S, compare func(a, b E) int) E {
	return reduce("MinFunc", s, func(best, next E) E {
		if compare(next, best) < 0 {
			return next
		}
		return best
	})
}

func MaxFunc[S ~[]E, E any](s S, compare func(a, b E) int) E {
	return reduce("MaxFunc", s, func(best, next E) E {
		if compare(next, best) > 0 {
			return next
		}
		return best
	})
}
