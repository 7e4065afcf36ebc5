package main

import "example.com/app/words"

// Root is the component whose markup is in root.vugu.
type Root struct {
	Text      string
	Commonest []words.Count
}

func (c *Root) Init() {
	c.Text = "Tea for two, and two for tea. More tea? Tea with milk, or tea with lemon?"
}

// Compute runs before each build.
func (c *Root) Compute() {
	counts := words.Tally(c.Text)
	c.Commonest = counts[:min(len(counts), 6)]
}
