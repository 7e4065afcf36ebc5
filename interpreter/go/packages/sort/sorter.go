package sort

type sorter struct {
	less func(i, j int) bool
	swap func(i, j int)
}

const (
	runLength = 12
	// The merge sort reads elements in no order, which is quick only while they fit the cache.
	cachedLength = 1024
	// Past this many partitions, the pivots have been bad, and more might take quadratic time.
	deepestPartition = 40
)

func (s sorter) sort(count int) {
	if !isSorted(count, s.less) {
		s.quicksort(0, count, deepestPartition)
	}
}

func (s sorter) quicksort(start, end, depth int) {
	if end-start <= cachedLength || depth == 0 {
		s.mergeSort(start, end)
		return
	}
	pivot := s.partition(start, end)
	s.quicksort(start, pivot, depth-1)
	s.quicksort(pivot+1, end, depth-1)
}

func (s sorter) median(a, b, c int) int {
	if s.less(b, a) == s.less(c, b) {
		return b
	}
	if s.less(b, a) == s.less(a, c) {
		return a
	}
	return c
}

// partition stops at equal elements from both sides, so that many of them still split evenly.
func (s sorter) partition(start, end int) (pivot int) {
	less, quarter := s.less, (end-start)/4
	s.swap(start, s.median(start+quarter, start+2*quarter, start+3*quarter))
	for low, high := start+1, end-1; ; low, high = low+1, high-1 {
		for low <= high && less(low, start) {
			low++
		}
		for low <= high && less(start, high) {
			high--
		}
		if low >= high {
			s.swap(start, high)
			return high
		}
		s.swap(low, high)
	}
}

// mergeSort is stable. It sorts indices, and then needs only one swap for each element.
func (s sorter) mergeSort(start, end int) {
	order := s.sortedIndices(start, end-start)
	for first := start; first < end; first++ {
		for place := first; ; {
			source := int(order[place-start])
			order[place-start] = int32(place)
			if source == first {
				break
			}
			s.swap(place, source)
			place = source
		}
	}
}

func (s sorter) sortedIndices(first, count int) []int32 {
	order := make([]int32, count)
	for index := range count {
		place := index
		for ; place%runLength > 0 && s.less(first+index, int(order[place-1])); place-- {
			order[place] = order[place-1]
		}
		order[place] = int32(first + index)
	}
	merged := make([]int32, count)
	for width := runLength; width < count; width *= 2 {
		for start := 0; start < count; start += 2 * width {
			end := min(start+2*width, count)
			merge(merged[start:end], order[start:end], width, s.less)
		}
		order, merged = merged, order
	}
	return order
}

func merge(to, from []int32, middle int, less func(i, j int) bool) {
	if middle >= len(from) || !less(int(from[middle]), int(from[middle-1])) {
		copy(to, from)
		return
	}
	left, right := 0, middle
	for place := range to {
		if left == middle || right < len(from) && less(int(from[right]), int(from[left])) {
			to[place] = from[right]
			right++
		} else {
			to[place] = from[left]
			left++
		}
	}
}
