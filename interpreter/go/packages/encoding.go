package encoding

type (
	BinaryMarshaler interface {
		MarshalBinary() (data []byte, err error)
	}
	BinaryUnmarshaler interface{ UnmarshalBinary(data []byte) error }
	TextMarshaler     interface {
		MarshalText() (text []byte, err error)
	}
	TextUnmarshaler interface{ UnmarshalText(text []byte) error }
)
