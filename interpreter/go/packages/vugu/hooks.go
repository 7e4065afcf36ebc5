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

// hook gives a component's hook in whichever form it has that, or else nil.
func hook(component any, name string) func(*hookContext) {
	switch name {
	case "Init":
		switch c := component.(type) {
		case interface{ Init() }:
			return func(*hookContext) { c.Init() }
		case interface{ Init(InitCtx) }:
			return func(ctx *hookContext) { c.Init(ctx) }
		}
	case "BeforeBuild":
		if c, isOne := component.(BeforeBuilder); isOne {
			return func(*hookContext) { c.BeforeBuild() }
		}
	case "Compute":
		switch c := component.(type) {
		case interface{ Compute() }:
			return func(*hookContext) { c.Compute() }
		case interface{ Compute(ComputeCtx) }:
			return func(ctx *hookContext) { c.Compute(ctx) }
		}
	case "Rendered":
		switch c := component.(type) {
		case interface{ Rendered() }:
			return func(*hookContext) { c.Rendered() }
		case interface{ Rendered(RenderedCtx) }:
			return func(ctx *hookContext) { c.Rendered(ctx) }
		}
	case "Destroy":
		switch c := component.(type) {
		case interface{ Destroy() }:
			return func(*hookContext) { c.Destroy() }
		case interface{ Destroy(DestroyCtx) }:
			return func(ctx *hookContext) { c.Destroy(ctx) }
		}
	}
	return nil
}

func hasHook(component any, name string) bool { return hook(component, name) != nil }

func callHook(env *BuildEnv, renderersLock bridge.Handle, component any, name string, isFirst bool) {
	ctx := &hookContext{env.eventEnv, isFirst}
	if name == "Rendered" {
		ctx.eventEnv = bridge.EventEnv{Handle: renderersLock}
	}
	hook(component, name)(ctx)
}
