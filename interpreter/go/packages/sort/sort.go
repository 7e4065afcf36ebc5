package sort

type Interface interface {
	Len() int
	Less(i, j int) bool
	Swap(i, j int)
}

func sortOrdered(x any)
func lengthOf(x any) int
func swapIn(x any, i, j int)

func Sort(data Interface)   { sorter{data.Less, data.Swap}.sort(data.Len()) }
func Stable(data Interface) { sorter{data.Less, data.Swap}.mergeSort(0, data.Len()) }

func sorterOf(x any, less func(i, j int) bool) sorter {
	return sorter{less, func(i, j int) { swapIn(x, i, j) }}
}

func Slice(x any, less func(i, j int) bool)       { sorterOf(x, less).sort(lengthOf(x)) }
func SliceStable(x any, less func(i, j int) bool) { sorterOf(x, less).mergeSort(0, lengthOf(x)) }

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
