package vgform

// A StringValuer is where a control reads its value, and stores what the user enters.
type StringValuer interface {
	StringValue() string
	SetStringValue(value string)
}

type StringPtr struct{ Value *string }

func (p StringPtr) StringValue() string         { return *p.Value }
func (p StringPtr) SetStringValue(value string) { *p.Value = value }

// StringPtrDefault first stores the fallback if the string is empty.
func StringPtrDefault(value *string, fallback string) StringPtr {
	if *value == "" {
		*value = fallback
	}
	return StringPtr{value}
}
