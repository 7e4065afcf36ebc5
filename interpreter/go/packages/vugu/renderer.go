package vugu

import "internal/bridge"

type Renderer interface {
	Render(results *BuildResults) error
}

// JSRenderer is that of domrender. Before Vugu 0.2 it was in this package.
type JSRenderer struct {
	MountPointSelector string
	handle             bridge.Handle
}

func NewJSRenderer(selector string) (*JSRenderer, error) {
	return &JSRenderer{selector, bridge.NewRenderer(false)}, nil
}

func (r *JSRenderer) EventEnv() EventEnv { return bridge.EventEnv{Handle: bridge.LockOf(r.handle)} }
func (r *JSRenderer) EventWait() bool    { return bridge.EventWait(r.handle, r.MountPointSelector) }

// Release does nothing, as in Vugu: the page keeps what it shows.
func (r *JSRenderer) Release() {}

func (r *JSRenderer) Render(results *BuildResults) error {
	bridge.Render(r.handle, results.Handle, r.MountPointSelector)
	return nil
}
