package json

import (
	"bytes"
	"io"
	"strconv"
	"strings"
)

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
	source  io.Reader
	chunk   []byte
	pending string
	// It is held back until all that came before it is read.
	sourceErr error
	// Once set, it is the answer to every Decode.
	failure error
	offset  int64
	// Go counts only the values' own bytes in the place of a syntax error, and not the tokens between.
	valueBytes  int64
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

// fill gives what it has added to the pending text.
func (d *Decoder) fill() string {
	if size := min(max(512, len(d.pending)), 64<<10); size > len(d.chunk) {
		d.chunk = make([]byte, size)
	}
	count, err := d.source.Read(d.chunk)
	added := string(d.chunk[:count])
	d.pending, d.sourceErr = d.pending+added, err
	return added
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
		if err := d.sourceErr; err != nil {
			d.sourceErr = nil
			return 0, err
		}
		d.fill()
	}
}

func (d *Decoder) More() bool {
	c, err := d.peek()
	return err == nil && c != ']' && c != '}'
}

// separator gives what has to come before the next key or value, if anything, and what it follows.
func (d *Decoder) separator() (c byte, follows string) {
	switch current := d.innermost(); {
	case current.closer == 0 || current.count == 0 || d.isSeparated:
		return 0, ""
	case current.closer == ']':
		return ',', "after array element"
	case current.wantsKey():
		return ',', "after object key:value pair"
	}
	return ':', "after object key"
}

func (d *Decoder) takeSeparator() {
	d.take(1)
	d.isSeparated = true
}

func (d *Decoder) countValue() {
	d.innermost().count++
	d.isSeparated = false
}

func (d *Decoder) Decode(v any) error {
	if d.failure != nil {
		return d.failure
	}
	if d.innermost().wantsKey() {
		return &SyntaxError{"not at beginning of value", d.offset}
	}
	if separator, follows := d.separator(); separator != 0 {
		if c, err := d.peek(); err != nil {
			return err
		} else if c != separator {
			return &SyntaxError{"expected " + map[byte]string{',': "comma ", ':': "colon "}[separator] + follows, d.offset}
		}
		d.takeSeparator()
	}
	return d.decodeNext(v)
}

func (d *Decoder) decodeNext(v any) error {
	var length int
	if d.failure == nil {
		length, d.failure = d.awaitValue()
	}
	if d.failure != nil {
		return d.failure
	}
	d.valueBytes += int64(length)
	d.countValue()
	return unmarshal(d.take(length), v, d.options)
}

// awaitValue reads until the pending text starts with a whole value, and gives its length.
func (d *Decoder) awaitValue() (int, error) {
	var depth nesting
	for followed := 0; ; followed = len(d.pending) {
		switch length, failed := measure(d.pending, d.sourceErr == io.EOF); {
		case failed != nil:
			failed.offset += d.valueBytes
			return 0, failed.asError()
		case length > 0:
			return length, nil
		case d.sourceErr == io.EOF && strings.Trim(d.pending, " \t\r\n") != "":
			return 0, io.ErrUnexpectedEOF
		case d.sourceErr != nil:
			return 0, d.sourceErr
		}
		// Parsing a long value anew for each of its chunks would take quadratic time.
		depth.follow(d.pending[followed:])
		for parsed := len(d.pending); !depth.follow(d.fill()) && d.sourceErr == nil; {
			if parsed < 4096 || len(d.pending) > 2*parsed {
				break
			}
		}
	}
}

// nesting is how far inside a value a text ends.
type nesting struct {
	brackets              int
	isInString, isEscaped bool
}

// follow tells whether a value may have ended in this further text.
func (n *nesting) follow(text string) (mayHaveEnded bool) {
	for index := range len(text) {
		switch c := text[index]; {
		case n.isInString:
			n.isInString, n.isEscaped = c != '"' || n.isEscaped, c == '\\' && !n.isEscaped
		case c == '"':
			n.isInString = true
		case c == '[' || c == '{':
			n.brackets++
		case c == ']' || c == '}':
			n.brackets--
		}
		mayHaveEnded = mayHaveEnded || n.brackets <= 0 && !n.isInString
	}
	return
}

func (d *Decoder) Token() (Token, error) {
	c, err := d.peek()
	if err != nil {
		return nil, err
	}
	current := d.innermost()
	separator, context := d.separator()
	switch {
	case c == current.closer && c != 0 && separator != ':' && !d.isSeparated:
		d.levels = d.levels[:len(d.levels)-1]
		return Delim(d.take(1)[0]), nil
	case separator != 0 && c == separator:
		d.takeSeparator()
		return d.Token()
	case separator != 0:
	case current.wantsKey() && c != '"':
		if current.count > 0 {
			context = "looking for beginning of object key string"
		}
	case c == '[' || c == '{':
		d.countValue()
		d.levels = append(d.levels, level{closer: map[byte]byte{'[': ']', '{': '}'}[c]})
		return Delim(d.take(1)[0]), nil
	case strings.IndexByte("]},:", c) >= 0:
		context = "looking for beginning of value"
	default:
		var value any
		err = d.decodeNext(&value)
		return value, err
	}
	return nil, &SyntaxError{strings.TrimSpace("invalid character " + strconv.QuoteRune(rune(c)) + " " + context), d.offset}
}
