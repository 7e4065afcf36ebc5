package vugu

import (
	"errors"
	"internal/bridge"
)

type Builder interface{ Build(in *BuildIn) *BuildOut }

type BuildIn struct{ BuildEnv *BuildEnv }

type BuildOut struct {
	Out        []*VGNode
	Components []Builder
	CSS, JS    []*VGNode
}

func (b *BuildOut) AppendCSS(nodes ...*VGNode) { b.CSS = append(b.CSS, nodes...) }
func (b *BuildOut) AppendJS(nodes ...*VGNode)  { b.JS = append(b.JS, nodes...) }

type BuilderFunc func(in *BuildIn) *BuildOut

func (f BuilderFunc) Build(in *BuildIn) *BuildOut { return f(in) }

type builderFunc struct{ BuilderFunc }

func NewBuilderFunc(build func(in *BuildIn) *BuildOut) Builder { return &builderFunc{build} }

// MarkupOf is the body of each generated Build. The library evaluates the markup where the node ends up.
func MarkupOf(component Builder) *BuildOut {
	return &BuildOut{Out: []*VGNode{{Type: ElementNode, markupOf: component}}}
}

// foreign is a slot, or a component that is written in JavaScript.
type foreign struct{ handle bridge.Handle }

func (f *foreign) Build(*BuildIn) *BuildOut { return MarkupOf(f) }

func foreignBuilder(handle bridge.Handle) Builder { return &foreign{handle} }

type EventEnv interface {
	Lock()
	UnlockOnly()
	UnlockRender()
	RLock()
	RUnlock()
}

type BuildEnv struct {
	handle   bridge.Handle
	eventEnv EventEnv
	wire     func(component Builder)
}

type BuildResults struct{ Handle bridge.Handle }

func NewBuildEnv(eventEnv ...EventEnv) (*BuildEnv, error) {
	if len(eventEnv) > 1 {
		return nil, errors.New("NewBuildEnv takes at most one EventEnv")
	}
	env := new(BuildEnv)
	env.handle = bridge.NewBuildEnv(env)
	if len(eventEnv) > 0 {
		env.eventEnv = eventEnv[0]
	}
	return env, nil
}

// hostedEnv stands for the BuildEnv of an app that JavaScript drives.
func hostedEnv(handle, lock bridge.Handle) *BuildEnv {
	return &BuildEnv{handle: handle, eventEnv: bridge.EventEnv{Handle: lock}}
}

func (e *BuildEnv) SetWireFunc(wire func(component Builder)) { e.wire = wire }

func (e *BuildEnv) WireComponent(component Builder) {
	if e.wire != nil {
		e.wire(component)
	}
}

func (e *BuildEnv) RunBuild(root Builder) *BuildResults {
	return &BuildResults{bridge.RunBuild(e.handle, root)}
}

type CompKey struct {
	ID      uint64
	IterKey any
}

func (e *BuildEnv) CachedComponent(key CompKey) Builder {
	component, _ := bridge.Cached(e.handle, key).(Builder)
	return component
}

func (e *BuildEnv) UseComponent(key CompKey, component Builder) { bridge.Use(e.handle, key, component) }

func wired(env *BuildEnv, component Builder) Builder {
	if component != nil {
		env.WireComponent(component)
	}
	return component
}

func buildByHand(env *BuildEnv, component Builder) *BuildOut {
	return component.Build(&BuildIn{env})
}
