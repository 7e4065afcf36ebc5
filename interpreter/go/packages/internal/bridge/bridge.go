// Package bridge joins Vugu's packages to the library's own builds, schedule and renderers.
package bridge

// A Handle is an object of the library's, which Go only passes on.
type Handle *struct{}

func NewBuildEnv(owner any) Handle
func RunBuild(env Handle, root any) (results Handle)
func Cached(env Handle, key any) any
func Use(env Handle, key, component any)

func NewRenderer(keepsBox bool) Handle
func LockOf(renderer Handle) Handle
func Render(renderer, results Handle, selector string)
func EventWait(renderer Handle, selector string) bool
func StaticHTML(results Handle) string

func NewLock() Handle
func lock(lock Handle, writes bool)
func unlock(lock Handle, writes bool)
func requestRender(lock Handle)

type EventEnv struct{ Handle Handle }

func (e EventEnv) Lock()       { lock(e.Handle, true) }
func (e EventEnv) UnlockOnly() { unlock(e.Handle, true) }
func (e EventEnv) RLock()      { lock(e.Handle, false) }
func (e EventEnv) RUnlock()    { unlock(e.Handle, false) }

func (e EventEnv) UnlockRender() {
	unlock(e.Handle, true)
	requestRender(e.Handle)
}

// InstanceFor gives the component that shows a type of Vugu 0.1 with this data. It may be known already.
func InstanceFor(known Handle, componentType, data any) Handle
func HasDocument() bool
