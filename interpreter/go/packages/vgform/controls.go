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
}

func (c *Select) keys() []string {
	if c.Options == nil {
		panic("vgform: a Select needs :Options")
	}
	return c.Options.KeyList()
}

func (c *Input) Compute()    { needValue("an Input", c.Value) }
func (c *Textarea) Compute() { needValue("a Textarea", c.Value) }
func (c *Select) Compute()   { needValue("a Select", c.Value) }

func needValue(control string, value StringValuer) {
	if value == nil {
		panic("vgform: " + control + " needs a :Value")
	}
}
