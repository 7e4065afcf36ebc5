package vugu

import "fmt"

type HTMLer interface{ HTML() string }

type HTML string

func (h HTML) HTML() string { return string(h) }

type VGAttribute struct{ Namespace, Key, Val string }

type VGAttributeLister interface{ AttributeList() []VGAttribute }

type VGAttributeListerFunc func() []VGAttribute

func (f VGAttributeListerFunc) AttributeList() []VGAttribute { return f() }

type AttrMap map[string]any

func sortedKeys(attributes AttrMap) []string

// target gives what a pointer points to, which is nil for a nil pointer.
func target(value any) (pointee any, isPointer, isNil bool)

func (m AttrMap) AttributeList() (list []VGAttribute) {
	for _, key := range sortedKeys(m) {
		list = appendAttribute(list, key, m[key])
	}
	return list
}

func appendAttribute(list []VGAttribute, key string, value any) []VGAttribute {
	switch text := attributeOf(value).(type) {
	case string:
		return append(list, VGAttribute{Key: key, Val: text})
	case HTML:
		return append(list, VGAttribute{Key: key, Val: string(text)})
	case bool:
		if text {
			return append(list, VGAttribute{Key: key, Val: key})
		}
	}
	return list
}

func attributesOf(lister VGAttributeLister) []VGAttribute {
	if lister == nil {
		return nil
	}
	return lister.AttributeList()
}

// attributeOf gives nil, a string, a bool or HTML.
func attributeOf(value any) any {
	switch value.(type) {
	case bool, HTML:
		return value
	}
	return textOf(value, attributeOf)
}

// plainContentOf gives nil, a string or HTML. It takes an error for the pointer that it is, as Vugu 0.3.4 does.
func plainContentOf(value any) any {
	if markup, isOne := value.(HTMLer); isOne && !isNilPointer(value) {
		return HTML(markup.HTML())
	}
	return textOf(value, plainContentOf)
}

// contentOf gives an error's message, where later versions of Vugu panic.
func contentOf(value any) any {
	switch failure := value.(type) {
	case HTMLer, fmt.Stringer:
	case error:
		if !isNilPointer(value) {
			return failure.Error()
		}
	}
	return plainContentOf(value)
}

func isNilPointer(value any) bool {
	_, _, isNil := target(value)
	return isNil
}

func textOf(value any, ofTarget func(pointee any) any) any {
	pointee, isPointer, isNil := target(value)
	if value == nil || isNil {
		return nil
	}
	switch value := value.(type) {
	case string:
		return value
	case float32, float64:
		return fmt.Sprintf("%f", value)
	case fmt.Stringer:
		return value.String()
	}
	if isPointer {
		return ofTarget(pointee)
	}
	return fmt.Sprint(value)
}

// These two are the rules of the versions before 0.3.

func printed(value any) any       { return fmt.Sprint(value) }
func printedAsHTML(value any) any { return HTML(fmt.Sprint(value)) }
