package heap

import "sort"

type Interface interface {
	sort.Interface
	Push(x any)
	Pop() any
}

func Init(h Interface) {
	for parent := h.Len() / 2; parent > 0; parent-- {
		sink(h, parent-1, h.Len())
	}
}

func Push(h Interface, x any) {
	h.Push(x)
	rise(h, h.Len()-1)
}

func Pop(h Interface) any {
	last := h.Len() - 1
	h.Swap(0, last)
	sink(h, 0, last)
	return h.Pop()
}

func Remove(h Interface, index int) any {
	if last := h.Len() - 1; index != last {
		h.Swap(index, last)
		rise(h, sink(h, index, last))
	}
	return h.Pop()
}

func Fix(h Interface, index int) { rise(h, sink(h, index, h.Len())) }

func rise(h Interface, index int) {
	for ; index > 0 && h.Less(index, (index-1)/2); index = (index - 1) / 2 {
		h.Swap((index-1)/2, index)
	}
}

// sink gives the place where the element comes to rest.
func sink(h Interface, index, length int) int {
	for child := 2*index + 1; child < length; child = 2*index + 1 {
		if child+1 < length && h.Less(child+1, child) {
			child++
		}
		if !h.Less(child, index) {
			break
		}
		h.Swap(index, child)
		index = child
	}
	return index
}
