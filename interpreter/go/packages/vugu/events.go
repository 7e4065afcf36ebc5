package vugu

import (
	"internal/bridge"
	"syscall/js"
)

type DOMEvent interface {
	Prop(keys ...string) any
	PropString(keys ...string) string
	PropFloat64(keys ...string) float64
	PropBool(keys ...string) bool
	EventSummary() map[string]any
	JSEvent() js.Value
	JSEventTarget() js.Value
	JSEventCurrentTarget() js.Value
	EventEnv() EventEnv
	PreventDefault()
	StopPropagation()
}

// domEvent is what the name DOMEvent means before Vugu 0.3.
type domEvent struct {
	record                       bridge.Handle
	event, target, currentTarget js.Value
	env                          EventEnv
	summary                      map[string]any
}

func recordedProp(record bridge.Handle, keys []string) (value any, isKnown bool)
func recordedSummary(record bridge.Handle) map[string]any

func newEvent(record, lock bridge.Handle, event, target, currentTarget js.Value) DOMEvent {
	return &domEvent{record, event, target, currentTarget, bridge.EventEnv{Handle: lock}, nil}
}

func NewDOMEvent(env EventEnv, summary map[string]any) DOMEvent {
	return &domEvent{env: env, summary: summary}
}

func (e *domEvent) EventSummary() map[string]any {
	if e.summary == nil && e.record != nil {
		e.summary = recordedSummary(e.record)
	}
	return e.summary
}

func (e *domEvent) Prop(keys ...string) any {
	if e.summary == nil && e.record != nil {
		if value, isKnown := recordedProp(e.record, keys); isKnown {
			return value
		}
	}
	var value any = e.EventSummary()
	for _, key := range keys {
		members, _ := value.(map[string]any)
		value = members[key]
	}
	return value
}

func (e *domEvent) PropString(keys ...string) string {
	text, _ := e.Prop(keys...).(string)
	return text
}

func (e *domEvent) PropFloat64(keys ...string) float64 {
	number, _ := e.Prop(keys...).(float64)
	return number
}

func (e *domEvent) PropBool(keys ...string) bool {
	truth, _ := e.Prop(keys...).(bool)
	return truth
}

func (e *domEvent) JSEvent() js.Value              { return e.event }
func (e *domEvent) JSEventTarget() js.Value        { return e.target }
func (e *domEvent) JSEventCurrentTarget() js.Value { return e.currentTarget }
func (e *domEvent) JSEventThis() js.Value          { return e.currentTarget }
func (e *domEvent) EventEnv() EventEnv             { return e.env }
func (e *domEvent) PreventDefault()                { e.call("preventDefault") }
func (e *domEvent) StopPropagation()               { e.call("stopPropagation") }

// call does nothing for an event that is only a summary, or what a JavaScript component has passed.
func (e *domEvent) call(method string) {
	if e.event.Type() == js.TypeObject && e.event.Get(method).Type() == js.TypeFunction {
		e.event.Call(method)
	}
}
