package flag

import (
	"encoding"
	"errors"
	"fmt"
	"strconv"
	"time"
)

type variable[T any] struct {
	target *T
	kind   string
	parse  func(string) (T, error)
}

func (v *variable[T]) Get() any         { return *v.target }
func (v *variable[T]) kindName() string { return v.kind }
func (v *variable[T]) IsBoolFlag() bool { return v.kind == "bool" }

func (v *variable[T]) String() string {
	if v.target == nil {
		return fmt.Sprint(*new(T))
	}
	return fmt.Sprint(*v.target)
}

func (v *variable[T]) Set(text string) (err error) {
	switch *v.target, err = v.parse(text); {
	case err == nil:
		return nil
	case errors.Is(err, strconv.ErrRange):
		return errors.New("value out of range")
	}
	return errors.New("parse error")
}

func parseString(text string) (string, error) { return text, nil }
func parseFloat(text string) (float64, error) { return strconv.ParseFloat(text, 64) }

func parseSigned[T int | int64](text string) (T, error) {
	number, err := strconv.ParseInt(text, 0, 64)
	return T(number), err
}

func parseUnsigned[T uint | uint64](text string) (T, error) {
	number, err := strconv.ParseUint(text, 0, 64)
	return T(number), err
}

func holding[T any](p *T, value T, kind string, parse func(string) (T, error)) Value {
	*p = value
	return &variable[T]{p, kind, parse}
}

func allocate[T any](define func(*T, string, T, string), name string, value T, usage string) *T {
	define(&value, name, value, usage)
	return &value
}

type funcValue func(string) error

func (set funcValue) Set(text string) error { return set(text) }
func (funcValue) String() string            { return "" }

type boolFuncValue struct{ funcValue }

func (boolFuncValue) IsBoolFlag() bool { return true }

type textValue struct{ target encoding.TextUnmarshaler }

func (v textValue) Get() any              { return v.target }
func (v textValue) Set(text string) error { return v.target.UnmarshalText([]byte(text)) }

func (v textValue) String() string {
	var text []byte
	if source, canTell := v.target.(encoding.TextMarshaler); canTell {
		text, _ = source.MarshalText()
	}
	return string(text)
}

// The default reaches the variable as text.
func (f *FlagSet) TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string) {
	text, err := value.MarshalText()
	if err == nil {
		err = p.UnmarshalText(text)
	}
	if err != nil && len(text) > 0 {
		panic(err)
	}
	f.Var(textValue{p}, name, usage)
}

func (f *FlagSet) Func(name, usage string, set func(string) error) {
	f.Var(funcValue(set), name, usage)
}

func (f *FlagSet) BoolFunc(name, usage string, set func(string) error) {
	f.Var(boolFuncValue{set}, name, usage)
}

func TextVar(p encoding.TextUnmarshaler, name string, value encoding.TextMarshaler, usage string) {
	CommandLine.TextVar(p, name, value, usage)
}

func Func(name, usage string, set func(string) error)     { CommandLine.Func(name, usage, set) }
func BoolFunc(name, usage string, set func(string) error) { CommandLine.BoolFunc(name, usage, set) }

func (f *FlagSet) BoolVar(p *bool, name string, value bool, usage string) {
	f.Var(holding(p, value, "bool", strconv.ParseBool), name, usage)
}
func (f *FlagSet) Bool(name string, value bool, usage string) *bool {
	return allocate(f.BoolVar, name, value, usage)
}
func BoolVar(p *bool, name string, value bool, usage string) {
	CommandLine.BoolVar(p, name, value, usage)
}
func Bool(name string, value bool, usage string) *bool {
	return allocate(BoolVar, name, value, usage)
}

func (f *FlagSet) StringVar(p *string, name string, value string, usage string) {
	f.Var(holding(p, value, "string", parseString), name, usage)
}
func (f *FlagSet) String(name string, value string, usage string) *string {
	return allocate(f.StringVar, name, value, usage)
}
func StringVar(p *string, name string, value string, usage string) {
	CommandLine.StringVar(p, name, value, usage)
}
func String(name string, value string, usage string) *string {
	return allocate(StringVar, name, value, usage)
}

func (f *FlagSet) IntVar(p *int, name string, value int, usage string) {
	f.Var(holding(p, value, "int", parseSigned), name, usage)
}
func (f *FlagSet) Int(name string, value int, usage string) *int {
	return allocate(f.IntVar, name, value, usage)
}
func IntVar(p *int, name string, value int, usage string) {
	CommandLine.IntVar(p, name, value, usage)
}
func Int(name string, value int, usage string) *int {
	return allocate(IntVar, name, value, usage)
}

func (f *FlagSet) Int64Var(p *int64, name string, value int64, usage string) {
	f.Var(holding(p, value, "int", parseSigned), name, usage)
}
func (f *FlagSet) Int64(name string, value int64, usage string) *int64 {
	return allocate(f.Int64Var, name, value, usage)
}
func Int64Var(p *int64, name string, value int64, usage string) {
	CommandLine.Int64Var(p, name, value, usage)
}
func Int64(name string, value int64, usage string) *int64 {
	return allocate(Int64Var, name, value, usage)
}

func (f *FlagSet) UintVar(p *uint, name string, value uint, usage string) {
	f.Var(holding(p, value, "uint", parseUnsigned), name, usage)
}
func (f *FlagSet) Uint(name string, value uint, usage string) *uint {
	return allocate(f.UintVar, name, value, usage)
}
func UintVar(p *uint, name string, value uint, usage string) {
	CommandLine.UintVar(p, name, value, usage)
}
func Uint(name string, value uint, usage string) *uint {
	return allocate(UintVar, name, value, usage)
}

func (f *FlagSet) Uint64Var(p *uint64, name string, value uint64, usage string) {
	f.Var(holding(p, value, "uint", parseUnsigned), name, usage)
}
func (f *FlagSet) Uint64(name string, value uint64, usage string) *uint64 {
	return allocate(f.Uint64Var, name, value, usage)
}
func Uint64Var(p *uint64, name string, value uint64, usage string) {
	CommandLine.Uint64Var(p, name, value, usage)
}
func Uint64(name string, value uint64, usage string) *uint64 {
	return allocate(Uint64Var, name, value, usage)
}

func (f *FlagSet) Float64Var(p *float64, name string, value float64, usage string) {
	f.Var(holding(p, value, "float", parseFloat), name, usage)
}
func (f *FlagSet) Float64(name string, value float64, usage string) *float64 {
	return allocate(f.Float64Var, name, value, usage)
}
func Float64Var(p *float64, name string, value float64, usage string) {
	CommandLine.Float64Var(p, name, value, usage)
}
func Float64(name string, value float64, usage string) *float64 {
	return allocate(Float64Var, name, value, usage)
}

func (f *FlagSet) DurationVar(p *time.Duration, name string, value time.Duration, usage string) {
	f.Var(holding(p, value, "duration", time.ParseDuration), name, usage)
}
func (f *FlagSet) Duration(name string, value time.Duration, usage string) *time.Duration {
	return allocate(f.DurationVar, name, value, usage)
}
func DurationVar(p *time.Duration, name string, value time.Duration, usage string) {
	CommandLine.DurationVar(p, name, value, usage)
}
func Duration(name string, value time.Duration, usage string) *time.Duration {
	return allocate(DurationVar, name, value, usage)
}
