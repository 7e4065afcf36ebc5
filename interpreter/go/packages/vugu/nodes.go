package vugu

type VGNodeType uint32

const (
	ErrorNode VGNodeType = iota
	TextNode
	DocumentNode
	ElementNode
	CommentNode
	DoctypeNode
)

type VGProperty struct {
	Key     string
	JSONVal []byte
}

type DOMEventHandlerSpec struct {
	EventType        string
	Func             func(event DOMEvent)
	Capture, Passive bool
}

// VGNode is for a Build that is written by hand. Markup makes none.
type VGNode struct {
	Parent, FirstChild, LastChild, PrevSibling, NextSibling *VGNode

	Type                    VGNodeType
	Data, Namespace         string
	Attr                    []VGAttribute
	Prop                    []VGProperty
	InnerHTML               *string
	DOMEventHandlerSpecList []DOMEventHandlerSpec
	Component               any

	markupOf Builder
}

func (n *VGNode) AppendChild(child *VGNode) { n.InsertBefore(child, nil) }

func (n *VGNode) InsertBefore(child, next *VGNode) {
	if child.Parent != nil || child.PrevSibling != nil || child.NextSibling != nil {
		panic("vugu: the node to insert is still attached")
	}
	previous := n.LastChild
	if next != nil {
		previous = next.PrevSibling
	}
	child.Parent = n
	n.link(previous, child)
	n.link(child, next)
}

func (n *VGNode) RemoveChild(child *VGNode) {
	if child.Parent != n {
		panic("vugu: the node to remove is not a child of this one")
	}
	n.link(child.PrevSibling, child.NextSibling)
	child.Parent, child.PrevSibling, child.NextSibling = nil, nil, nil
}

func (n *VGNode) link(left, right *VGNode) {
	if left == nil {
		n.FirstChild = right
	} else {
		left.NextSibling = right
	}
	if right == nil {
		n.LastChild = left
	} else {
		right.PrevSibling = left
	}
}

func (n *VGNode) Walk(visit func(node *VGNode) error) error {
	err := visit(n)
	for child := n.FirstChild; err == nil && child != nil; child = child.NextSibling {
		err = child.Walk(visit)
	}
	return err
}

func (n *VGNode) AddAttrInterface(key string, value any) {
	n.Attr = appendAttribute(n.Attr, key, value)
}
func (n *VGNode) AddAttrList(list VGAttributeLister) { n.Attr = append(n.Attr, attributesOf(list)...) }
