package vgform

import "github.com/vugu/vugu"

type Input struct {
	Value   StringValuer
	AttrMap vugu.AttrMap
}

type Textarea struct {
	Value   StringValuer
	AttrMap vugu.AttrMap
}

type Select struct {
	Value   StringValuer
	Options Options
	AttrMap vugu.AttrMap
	keys    []string
}

func (c *Input) Compute()    { needValue("an Input", c.Value) }
func (c *Textarea) Compute() { needValue("a Textarea", c.Value) }

func (c *Select) Compute() {
	needValue("a Select", c.Value)
	if c.Options == nil {
		panic("vgform: a Select needs :Options")
	}
	c.keys = c.Options.KeyList()
}

// shownKey is for the property, since an option that was picked no longer follows its attribute.
// For a value that is no key it is the first, which a browser shows when none is selected.
func (c *Select) shownKey() (shown string) {
	value := c.Value.StringValue()
	for index, key := range c.keys {
		if index == 0 || key == value {
			shown = key
		}
	}
	return shown
}

func needValue(control string, value StringValuer) {
	if value == nil {
		panic("vgform: " + control + " needs a :Value")
	}
}
