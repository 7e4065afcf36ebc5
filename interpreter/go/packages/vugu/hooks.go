package vugu

import "internal/bridge"

type InitCtx interface{ EventEnv() EventEnv }
type ComputeCtx interface{ EventEnv() EventEnv }
type DestroyCtx interface{ EventEnv() EventEnv }

type RenderedCtx interface {
	EventEnv() EventEnv
	First() bool
}

type BeforeBuilder interface{ BeforeBuild() }

type hookContext struct {
	eventEnv EventEnv
	isFirst  bool
}

func (c *hookContext) EventEnv() EventEnv { return c.eventEnv }
func (c *hookContext) First() bool        { return c.isFirst }

func newContext(env *BuildEnv, renderersLock bridge.Handle, isRendered, isFirst bool) RenderedCtx {
	if isRendered {
		return &hookContext{bridge.EventEnv{Handle: renderersLock}, isFirst}
	}
	return &hookContext{env.eventEnv, isFirst}
}
