package vugu

// All of this is Vugu 0.1.

import (
	"internal/bridge"
	"io"
)

type Props map[string]any

func (p Props) Clone() Props { return Props{}.Merge(p) }

func (p Props) Merge(other Props) Props {
	for key, value := range other {
		p[key] = value
	}
	return p
}

func (p Props) OrderedKeys() []string { return sortedKeys(AttrMap(p)) }

type ComponentType interface {
	NewData(props Props) (any, error)
}

type ComponentTypeMap map[string]ComponentType

type ComponentInst struct {
	Type ComponentType
	Data any
}

func New(componentType ComponentType, props Props) (*ComponentInst, error) {
	data, err := componentType.NewData(props)
	if err != nil {
		return nil, err
	}
	return &ComponentInst{componentType, data}, nil
}

func newData(componentType ComponentType, props Props) any {
	data, err := componentType.NewData(props)
	if err != nil {
		panic(err)
	}
	return data
}

var registered = ComponentTypeMap{}

// inUse is the registry of the environment that is rendering.
var inUse = registered

func RegisterComponentType(tag string, componentType ComponentType) { registered[tag] = componentType }

func RegisteredComponentTypes() ComponentTypeMap {
	copied := ComponentTypeMap{}
	for tag, componentType := range registered {
		copied[tag] = componentType
	}
	return copied
}

func typeOfTag(tag string) ComponentType { return inUse[tag] }

type JSEnv struct {
	MountParent string
	// DebugWriter takes Vugu's timings. There are none to write.
	DebugWriter io.Writer

	root            *ComponentInst
	types           ComponentTypeMap
	env             *BuildEnv
	renderer, shown bridge.Handle
}

func NewJSEnv(mountParent string, root *ComponentInst, types ComponentTypeMap) *JSEnv {
	if types == nil {
		types = ComponentTypeMap{}
	}
	env, _ := NewBuildEnv()
	return &JSEnv{MountParent: mountParent, root: root, types: types, env: env, renderer: bridge.NewRenderer(true)}
}

func (e *JSEnv) RegisterComponentType(tag string, componentType ComponentType) {
	e.types[tag] = componentType
}

func (e *JSEnv) Render() error {
	inUse = e.types
	e.shown = bridge.InstanceFor(e.shown, e.root.Type, e.root.Data)
	bridge.Render(e.renderer, e.env.RunBuild(foreignBuilder(e.shown)).Handle, e.MountParent)
	return nil
}

func (e *JSEnv) EventWait() bool    { return bridge.EventWait(e.renderer, e.MountParent) }
func (e *JSEnv) EventEnv() EventEnv { return bridge.EventEnv{Handle: bridge.LockOf(e.renderer)} }
