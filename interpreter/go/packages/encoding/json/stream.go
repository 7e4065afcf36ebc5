package json

import (
	"bytes"
	"io"
)

type Encoder struct {
	target       io.Writer
	prefix, step string
	escapesHTML  bool
}

func NewEncoder(w io.Writer) *Encoder { return &Encoder{target: w, escapesHTML: true} }

func (e *Encoder) SetEscapeHTML(on bool)         { e.escapesHTML = on }
func (e *Encoder) SetIndent(prefix, step string) { e.prefix, e.step = prefix, step }

func (e *Encoder) Encode(v any) error {
	text, failed := encode(v, e.escapesHTML, callMethod)
	if failed != nil {
		return failed.asError()
	} else if e.prefix+e.step != "" {
		text, _ = indent(text, e.prefix, e.step)
	}
	_, err := e.target.Write([]byte(text + "\n"))
	return err
}

type Token any
type Delim rune

func (d Delim) String() string { return string(d) }

// level is an array or an object that Token has opened.
type level struct {
	closer byte
	count  int // of the keys and values that were read in it
}

func (l level) wantsKey() bool { return l.closer == '}' && l.count%2 == 0 }

type Decoder struct {
	source      io.Reader
	pending     string
	offset      int64
	sourceErr   error
	options     decodeOptions
	levels      []level
	isSeparated bool // whether the comma or colon before the next value was read
}

func NewDecoder(r io.Reader) *Decoder { return &Decoder{source: r, levels: []level{{}}} }

func (d *Decoder) UseNumber()             { d.options.number = Number("") }
func (d *Decoder) DisallowUnknownFields() { d.options.refusesUnknownFields = true }
func (d *Decoder) InputOffset() int64     { return d.offset }
func (d *Decoder) Buffered() io.Reader    { return bytes.NewReader([]byte(d.pending)) }
func (d *Decoder) innermost() *level      { return &d.levels[len(d.levels)-1] }

func measure(text string, isWhole bool) (length int, failed *failure)
func describeCharacter(c byte) string

// fill asks for as much again as it has, so that a long value is scanned only a few times.
func (d *Decoder) fill() {
	chunk := make([]byte, max(4096, len(d.pending)))
	n, err := d.source.Read(chunk)
	d.pending, d.sourceErr = d.pending+string(chunk[:n]), err
}

func (d *Decoder) take(count int) (taken string) {
	taken, d.pending = d.pending[:count], d.pending[count:]
	d.offset += int64(count)
	return
}

func (d *Decoder) peek() (byte, error) {
	for {
		for index := range len(d.pending) {
			if c := d.pending[index]; c != ' ' && c != '\n' && c != '\r' && c != '\t' {
				d.take(index)
				return c, nil
			}
		}
		if d.sourceErr != nil {
			return 0, d.sourceErr
		}
		d.fill()
	}
}

func (d *Decoder) More() bool {
	c, err := d.peek()
	return err == nil && c != ']' && c != '}'
}

func (d *Decoder) unexpected(c byte, context string) error {
	return &SyntaxError{"invalid character " + describeCharacter(c) + " " + context, d.offset}
}

// begin moves past a separator, and gives the first character of the next key or value.
func (d *Decoder) begin() (byte, error) {
	c, err := d.peek()
	if current := d.innermost(); err == nil && current.closer != 0 && current.count > 0 && !d.isSeparated {
		separator, context := byte(','), "after array element"
		if current.wantsKey() {
			context = "after object key:value pair"
		} else if current.closer == '}' {
			separator, context = ':', "after object key"
		}
		if c != separator {
			return 0, d.unexpected(c, context)
		}
		d.take(1)
		d.isSeparated = true
		c, err = d.peek()
	}
	if err == nil && d.innermost().wantsKey() && c != '"' {
		err = d.unexpected(c, "looking for beginning of object key string")
	}
	return c, err
}

func (d *Decoder) countValue() {
	d.innermost().count++
	d.isSeparated = false
}

func (d *Decoder) Decode(v any) error {
	if _, err := d.begin(); err != nil {
		return err
	}
	for {
		switch length, failed := measure(d.pending, d.sourceErr != nil); {
		case failed != nil:
			failed.offset += d.offset
			return failed.asError()
		case length > 0:
			d.countValue()
			return unmarshal(d.take(length), v, d.options)
		case d.sourceErr == io.EOF:
			return io.ErrUnexpectedEOF
		case d.sourceErr != nil:
			return d.sourceErr
		}
		d.fill()
	}
}

func (d *Decoder) Token() (Token, error) {
	current := d.innermost()
	mayClose := current.wantsKey() || current.closer == ']'
	if c, _ := d.peek(); mayClose && c == current.closer && !d.isSeparated {
		d.levels = d.levels[:len(d.levels)-1]
		return Delim(d.take(1)[0]), nil
	}
	if c, err := d.begin(); err != nil {
		return nil, err
	} else if c == '[' || c == '{' {
		d.countValue()
		d.levels = append(d.levels, level{closer: map[byte]byte{'[': ']', '{': '}'}[c]})
		return Delim(d.take(1)[0]), nil
	}
	var value any
	err := d.Decode(&value)
	return value, err
}
