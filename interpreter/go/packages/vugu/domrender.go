package domrender

import "github.com/vugu/vugu"

type JSRenderer = vugu.JSRenderer

func New(selector string) (*JSRenderer, error)           { return vugu.NewJSRenderer(selector) }
func NewJSRenderer(selector string) (*JSRenderer, error) { return vugu.NewJSRenderer(selector) }
