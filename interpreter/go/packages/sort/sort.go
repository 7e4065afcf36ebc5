package sort

type Interface interface {
	Len() int
	Less(i, j int) bool
	Swap(i, j int)
}

func sortOrdered(x any)
func lengthOf(x any) int
func rearrange(x any, order []int32)

const runLength = 12

// sortedOrder gives the index that each place takes its element from. To sort indices and then
// move each element once is far cheaper than to swap structs. It is stable, and never quadratic.
func sortedOrder(count int, less func(i, j int) bool) []int32 {
	order := make([]int32, count)
	for index := range count {
		place := index
		for ; place%runLength > 0 && less(index, int(order[place-1])); place-- {
			order[place] = order[place-1]
		}
		order[place] = int32(index)
	}
	if count <= runLength {
		return order
	}
	merged := make([]int32, count)
	for width := runLength; width < count; width *= 2 {
		for start := 0; start < count; start += 2 * width {
			end := min(start+2*width, count)
			merge(merged[start:end], order[start:end], width, less)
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

func Sort(data Interface) { Stable(data) }

func Stable(data Interface) {
	order := sortedOrder(data.Len(), data.Less)
	for start := range order {
		for place := start; ; {
			source := int(order[place])
			order[place] = int32(place)
			if source == start {
				break
			}
			data.Swap(place, source)
			place = source
		}
	}
}

func Slice(x any, less func(i, j int) bool)       { rearrange(x, sortedOrder(lengthOf(x), less)) }
func SliceStable(x any, less func(i, j int) bool) { Slice(x, less) }

func isSorted(count int, less func(i, j int) bool) bool {
	for index := 1; index < count; index++ {
		if less(index, index-1) {
			return false
		}
	}
	return true
}

func IsSorted(data Interface) bool                       { return isSorted(data.Len(), data.Less) }
func SliceIsSorted(x any, less func(i, j int) bool) bool { return isSorted(lengthOf(x), less) }

type reverse struct{ Interface }

func (r *reverse) Less(i, j int) bool  { return r.Interface.Less(j, i) }
func Reverse(data Interface) Interface { return &reverse{data} }

func Search(count int, holds func(int) bool) int {
	first := 0
	for last := count; first < last; {
		if middle := first + (last-first)/2; holds(middle) {
			last = middle
		} else {
			first = middle + 1
		}
	}
	return first
}

func Find(count int, compare func(int) int) (int, bool) {
	index := Search(count, func(i int) bool { return compare(i) <= 0 })
	return index, index < count && compare(index) == 0
}

func searchOrdered[E int | float64 | string](list []E, x E) int {
	return Search(len(list), func(i int) bool { return list[i] >= x })
}

type IntSlice []int

func (x IntSlice) Len() int             { return len(x) }
func (x IntSlice) Less(i, j int) bool   { return x[i] < x[j] }
func (x IntSlice) Swap(i, j int)        { x[i], x[j] = x[j], x[i] }
func (x IntSlice) Sort()                { sortOrdered(x) }
func (x IntSlice) Search(value int) int { return searchOrdered(x, value) }

func Ints(x []int)                      { sortOrdered(x) }
func IntsAreSorted(x []int) bool        { return isSorted(len(x), IntSlice(x).Less) }
func SearchInts(x []int, value int) int { return searchOrdered(x, value) }

type Float64Slice []float64

func (x Float64Slice) Len() int                 { return len(x) }
func (x Float64Slice) Less(i, j int) bool       { return x[j] == x[j] && !(x[i] >= x[j]) }
func (x Float64Slice) Swap(i, j int)            { x[i], x[j] = x[j], x[i] }
func (x Float64Slice) Sort()                    { sortOrdered(x) }
func (x Float64Slice) Search(value float64) int { return searchOrdered(x, value) }

func Float64s(x []float64)                          { sortOrdered(x) }
func Float64sAreSorted(x []float64) bool            { return isSorted(len(x), Float64Slice(x).Less) }
func SearchFloat64s(x []float64, value float64) int { return searchOrdered(x, value) }

type StringSlice []string

func (x StringSlice) Len() int                { return len(x) }
func (x StringSlice) Less(i, j int) bool      { return x[i] < x[j] }
func (x StringSlice) Swap(i, j int)           { x[i], x[j] = x[j], x[i] }
func (x StringSlice) Sort()                   { sortOrdered(x) }
func (x StringSlice) Search(value string) int { return searchOrdered(x, value) }

func Strings(x []string)                         { sortOrdered(x) }
func StringsAreSorted(x []string) bool           { return isSorted(len(x), StringSlice(x).Less) }
func SearchStrings(x []string, value string) int { return searchOrdered(x, value) }
