package json

import (
	"encoding/base64"
	"errors"
	"reflect"
	"strconv"
)

// failure is the Failure of failure.ts.
type failure struct {
	kind, text, structName, field string
	offset                        int64
	cause                         error
	sample                        any
}

func (f *failure) faultyType() reflect.Type { return reflect.TypeOf(f.sample).Elem() }

func (f *failure) asError() error {
	switch {
	case f == nil:
		return nil
	case f.kind == "syntax":
		return &SyntaxError{f.text, f.offset}
	case f.kind == "type":
		return &UnmarshalTypeError{f.text, f.faultyType(), f.offset, f.structName, f.field}
	case f.kind == "unsupported type":
		return &UnsupportedTypeError{f.faultyType()}
	case f.kind == "unsupported value":
		return &UnsupportedValueError{reflect.ValueOf(f.sample), f.text}
	case f.kind == "marshaler" && f.cause == nil:
		return &MarshalerError{f.faultyType(), &SyntaxError{msg: f.field}, f.text}
	case f.kind == "marshaler":
		return &MarshalerError{f.faultyType(), f.cause, f.text}
	case f.kind == "base64":
		_, err := base64.StdEncoding.DecodeString(f.text)
		return err
	case f.kind == "key":
		return errors.New("json: encoding error for type " + strconv.Quote(f.faultyType().String()) + ": " + strconv.Quote(f.cause.Error()))
	case f.cause != nil:
		// An Unmarshaler does not know which field it was decoding.
		if misfit, isOne := f.cause.(*UnmarshalTypeError); isOne && f.field != "" {
			misfit.Struct, misfit.Field = f.structName, f.field
		}
		return f.cause
	}
	return errors.New(f.text)
}

type SyntaxError struct {
	msg    string
	Offset int64
}

func (e *SyntaxError) Error() string { return e.msg }

type UnmarshalTypeError struct {
	Value  string
	Type   reflect.Type
	Offset int64
	Struct string
	Field  string
}

func (e *UnmarshalTypeError) Error() string {
	target := "value"
	if e.Struct+e.Field != "" {
		target = "struct field " + e.Struct + "." + e.Field
	}
	return "json: cannot unmarshal " + e.Value + " into Go " + target + " of type " + e.Type.String()
}

type InvalidUnmarshalError struct{ Type reflect.Type }

func (e *InvalidUnmarshalError) Error() string {
	what := "nil"
	if e.Type != nil && e.Type.Kind() == reflect.Pointer {
		what = "nil " + e.Type.String()
	} else if e.Type != nil {
		what = "non-pointer " + e.Type.String()
	}
	return "json: Unmarshal(" + what + ")"
}

type UnsupportedTypeError struct{ Type reflect.Type }

func (e *UnsupportedTypeError) Error() string { return "json: unsupported type: " + e.Type.String() }

type UnsupportedValueError struct {
	Value reflect.Value
	Str   string
}

func (e *UnsupportedValueError) Error() string { return "json: unsupported value: " + e.Str }

type MarshalerError struct {
	Type   reflect.Type
	Err    error
	method string
}

func (e *MarshalerError) Unwrap() error { return e.Err }

func (e *MarshalerError) Error() string {
	method := e.method
	if method == "" {
		method = "MarshalJSON"
	}
	return "json: error calling " + method + " for type " + e.Type.String() + ": " + e.Err.Error()
}

// Go no longer gives these two, but programs may still name them.

type InvalidUTF8Error struct{ S string }

func (e *InvalidUTF8Error) Error() string {
	return "json: invalid UTF-8 in string: " + strconv.Quote(e.S)
}

type UnmarshalFieldError struct {
	Key   string
	Type  reflect.Type
	Field reflect.StructField
}

func (e *UnmarshalFieldError) Error() string {
	return "json: cannot unmarshal object key " + strconv.Quote(e.Key) + " into unexported field " + e.Field.Name + " of type " + e.Type.String()
}
