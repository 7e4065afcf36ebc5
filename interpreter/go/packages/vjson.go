package vjson

import "encoding/json"

type RawMessage = json.RawMessage
type Marshaler = json.Marshaler
type Unmarshaler = json.Unmarshaler

func Marshal(v any) ([]byte, error)      { return json.Marshal(v) }
func Unmarshal(data []byte, v any) error { return json.Unmarshal(data, v) }
