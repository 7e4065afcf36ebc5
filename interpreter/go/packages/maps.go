package maps

import "iter"

func Equal[M1, M2 ~map[K]V, K, V comparable](m1 M1, m2 M2) bool {
	return EqualFunc(m1, m2, func(a, b V) bool { return a == b })
}

func EqualFunc[M1 ~map[K]V1, M2 ~map[K]V2, K comparable, V1, V2 any](m1 M1, m2 M2, equal func(V1, V2) bool) bool {
	if len(m1) != len(m2) {
		return false
	}
	for key, value := range m1 {
		if other, isThere := m2[key]; !isThere || !equal(value, other) {
			return false
		}
	}
	return true
}

func Clone[M ~map[K]V, K comparable, V any](m M) (clone M) {
	if m != nil {
		clone = M{}
		Copy(clone, m)
	}
	return
}

func Copy[M1 ~map[K]V, M2 ~map[K]V, K comparable, V any](to M1, from M2) {
	for key, value := range from {
		to[key] = value
	}
}

func DeleteFunc[M ~map[K]V, K comparable, V any](m M, isUnwanted func(K, V) bool) {
	for key, value := range m {
		if isUnwanted(key, value) {
			delete(m, key)
		}
	}
}

func All[M ~map[K]V, K comparable, V any](m M) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		for key, value := range m {
			if !yield(key, value) {
				break
			}
		}
	}
}

func Keys[M ~map[K]V, K comparable, V any](m M) iter.Seq[K] {
	return func(yield func(K) bool) { All(m)(func(key K, _ V) bool { return yield(key) }) }
}

func Values[M ~map[K]V, K comparable, V any](m M) iter.Seq[V] {
	return func(yield func(V) bool) { All(m)(func(_ K, value V) bool { return yield(value) }) }
}

func Insert[M ~map[K]V, K comparable, V any](m M, pairs iter.Seq2[K, V]) {
	for key, value := range pairs {
		m[key] = value
	}
}

func Collect[K comparable, V any](pairs iter.Seq2[K, V]) map[K]V {
	m := map[K]V{}
	Insert(m, pairs)
	return m
}
