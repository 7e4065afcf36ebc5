package json

import (
	"bytes"
	"errors"
	"reflect"
	"strconv"
)

type Marshaler interface{ MarshalJSON() ([]byte, error) }
type Unmarshaler interface{ UnmarshalJSON([]byte) error }

// A value's own methods are called from Go, since they may block.
type methodCaller func(receiver any, method, input string) (output string, err error)

func callMethod(receiver any, method, input string) (string, error) {
	var output []byte
	var err error
	switch method {
	case "MarshalJSON":
		output, err = receiver.(Marshaler).MarshalJSON()
	case "MarshalText":
		output, err = receiver.(interface{ MarshalText() ([]byte, error) }).MarshalText()
	case "UnmarshalJSON":
		err = receiver.(Unmarshaler).UnmarshalJSON([]byte(input))
	case "UnmarshalText":
		err = receiver.(interface{ UnmarshalText([]byte) error }).UnmarshalText([]byte(input))
	}
	return string(output), err
}

type decodeOptions struct {
	number               any
	refusesUnknownFields bool
}

func encode(value any, escapesHTML bool, call methodCaller) (string, *failure)
func decode(text string, target any, options decodeOptions, call methodCaller) *failure
func compact(text string) (string, *failure)
func indent(text, prefix, step string) (string, *failure)
func escapeHtml(text string) string

func asBytes(text string, failed *failure) ([]byte, error) {
	if failed != nil {
		return nil, failed.asError()
	}
	return []byte(text), nil
}

func Marshal(v any) ([]byte, error) { return asBytes(encode(v, true, callMethod)) }

func MarshalIndent(v any, prefix, step string) ([]byte, error) {
	text, failed := encode(v, true, callMethod)
	if failed != nil {
		return nil, failed.asError()
	}
	return asBytes(indent(text, prefix, step))
}

func Unmarshal(data []byte, v any) error { return unmarshal(string(data), v, decodeOptions{}) }

func unmarshal(text string, v any, options decodeOptions) error {
	if target := reflect.ValueOf(v); target.Kind() == reflect.Pointer && !target.IsNil() {
		return decode(text, v, options, callMethod).asError()
	} else if failed := decode(text, nil, options, callMethod); failed != nil {
		return failed.asError()
	}
	return &InvalidUnmarshalError{reflect.TypeOf(v)}
}

func Valid(data []byte) bool { return decode(string(data), nil, decodeOptions{}, callMethod) == nil }

func Compact(to *bytes.Buffer, source []byte) error {
	text, failed := compact(string(source))
	to.WriteString(text)
	return failed.asError()
}

func Indent(to *bytes.Buffer, source []byte, prefix, step string) error {
	text, failed := indent(string(source), prefix, step)
	if failed == nil {
		to.WriteString(text)
	}
	return failed.asError()
}

func HTMLEscape(to *bytes.Buffer, source []byte) { to.WriteString(escapeHtml(string(source))) }

type Number string

func (n Number) String() string            { return string(n) }
func (n Number) Float64() (float64, error) { return strconv.ParseFloat(string(n), 64) }
func (n Number) Int64() (int64, error)     { return strconv.ParseInt(string(n), 10, 64) }

type RawMessage []byte

func (m RawMessage) MarshalJSON() ([]byte, error) {
	if m == nil {
		return []byte("null"), nil
	}
	return m, nil
}

func (m *RawMessage) UnmarshalJSON(data []byte) error {
	if m == nil {
		return errors.New("json.RawMessage: UnmarshalJSON on nil pointer")
	}
	*m = append((*m)[:0], data...)
	return nil
}
