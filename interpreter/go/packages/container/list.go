package list

type Element struct {
	next, previous *Element
	owner          *List
	Value          any
}

func (e *Element) Next() *Element { return e.next }
func (e *Element) Prev() *Element { return e.previous }

type List struct {
	front, back *Element
	length      int
}

func New() *List                { return &List{} }
func (l *List) Len() int        { return l.length }
func (l *List) Front() *Element { return l.front }
func (l *List) Back() *Element  { return l.back }

func (l *List) Init() *List {
	*l = List{}
	return l
}

// join makes two elements neighbours. Nil stands for an end of the list.
func (l *List) join(first, second *Element) {
	if first == nil {
		l.front = second
	} else {
		first.next = second
	}
	if second == nil {
		l.back = first
	} else {
		second.previous = first
	}
}

func (l *List) put(e, previous, next *Element) *Element {
	l.join(previous, e)
	l.join(e, next)
	e.owner = l
	l.length++
	return e
}

func (l *List) take(e *Element) bool {
	if e.owner != l {
		return false
	}
	l.join(e.previous, e.next)
	e.previous, e.next, e.owner = nil, nil, nil
	l.length--
	return true
}

func (l *List) Remove(e *Element) any {
	l.take(e)
	return e.Value
}

func (l *List) PushFront(value any) *Element { return l.put(&Element{Value: value}, nil, l.front) }
func (l *List) PushBack(value any) *Element  { return l.put(&Element{Value: value}, l.back, nil) }

func (l *List) InsertBefore(value any, mark *Element) *Element {
	if mark.owner != l {
		return nil
	}
	return l.put(&Element{Value: value}, mark.previous, mark)
}

func (l *List) InsertAfter(value any, mark *Element) *Element {
	if mark.owner != l {
		return nil
	}
	return l.put(&Element{Value: value}, mark, mark.next)
}

func (l *List) MoveToFront(e *Element) {
	if l.take(e) {
		l.put(e, nil, l.front)
	}
}

func (l *List) MoveToBack(e *Element) {
	if l.take(e) {
		l.put(e, l.back, nil)
	}
}

func (l *List) MoveBefore(e, mark *Element) {
	if e != mark && mark.owner == l && l.take(e) {
		l.put(e, mark.previous, mark)
	}
}

func (l *List) MoveAfter(e, mark *Element) {
	if e != mark && mark.owner == l && l.take(e) {
		l.put(e, mark, mark.next)
	}
}

// These two count, as the other list may be this one.
func (l *List) PushBackList(other *List) {
	e := other.front
	for range other.length {
		l.PushBack(e.Value)
		e = e.next
	}
}

func (l *List) PushFrontList(other *List) {
	e := other.back
	for range other.length {
		l.PushFront(e.Value)
		e = e.previous
	}
}
