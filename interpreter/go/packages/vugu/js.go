// Package js is syscall/js, except that outside a browser there is no global object.
package js

import (
	"internal/bridge"
	"syscall/js"
)

type (
	Value      = js.Value
	Func       = js.Func
	Type       = js.Type
	Error      = js.Error
	ValueError = js.ValueError
	Wrapper    = js.Wrapper
)

const (
	TypeUndefined = js.TypeUndefined
	TypeNull      = js.TypeNull
	TypeBoolean   = js.TypeBoolean
	TypeNumber    = js.TypeNumber
	TypeString    = js.TypeString
	TypeSymbol    = js.TypeSymbol
	TypeObject    = js.TypeObject
	TypeFunction  = js.TypeFunction
)

func Global() Value {
	if bridge.HasDocument() {
		return js.Global()
	}
	return js.Undefined()
}

func Null() Value         { return js.Null() }
func Undefined() Value    { return js.Undefined() }
func ValueOf(x any) Value { return js.ValueOf(x) }

func FuncOf(callee func(this Value, args []Value) any) Func { return js.FuncOf(callee) }

func CopyBytesToGo(target []byte, source Value) int { return js.CopyBytesToGo(target, source) }
func CopyBytesToJS(target Value, source []byte) int { return js.CopyBytesToJS(target, source) }
