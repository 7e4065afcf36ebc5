package json

import "io"

type Encoder struct {
	target       io.Writer
	prefix, step string
	escapesHTML  bool
	failure      error
}

func NewEncoder(w io.Writer) *Encoder { return &Encoder{target: w, escapesHTML: true} }

func (e *Encoder) SetEscapeHTML(on bool)         { e.escapesHTML = on }
func (e *Encoder) SetIndent(prefix, step string) { e.prefix, e.step = prefix, step }

func (e *Encoder) Encode(v any) error {
	if e.failure != nil {
		return e.failure
	}
	text, failed := encode(v, e.escapesHTML, callMethod)
	if failed != nil {
		return failed.asError()
	} else if e.prefix+e.step != "" {
		text, _ = indent(text, e.prefix, e.step)
	}
	_, e.failure = e.target.Write([]byte(text + "\n"))
	return e.failure
}
