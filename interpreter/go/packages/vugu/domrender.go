package domrender

import (
	"github.com/vugu/vugu"
	"internal/bridge"
)

type JSRenderer struct {
	MountPointSelector string
	handle             bridge.Handle
}

func New(selector string) (*JSRenderer, error) {
	return &JSRenderer{selector, bridge.NewRenderer(false)}, nil
}

func NewJSRenderer(selector string) (*JSRenderer, error) { return New(selector) }

func (r *JSRenderer) EventEnv() vugu.EventEnv { return bridge.EventEnv{Handle: bridge.LockOf(r.handle)} }
func (r *JSRenderer) EventWait() bool         { return bridge.EventWait(r.handle, r.MountPointSelector) }

// Release does nothing, as in Vugu: the page keeps what it shows.
func (r *JSRenderer) Release() {}

func (r *JSRenderer) Render(results *vugu.BuildResults) error {
	bridge.Render(r.handle, results.Handle, r.MountPointSelector)
	return nil
}
