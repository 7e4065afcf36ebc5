package fmt

import (
	"errors"
	"internal/streams"
	"io"
)

type Stringer interface{ String() string }
type GoStringer interface{ GoString() string }
type Formatter interface{ Format(f State, verb rune) }

type State interface {
	Write(b []byte) (n int, err error)
	Width() (width int, ok bool)
	Precision() (precision int, ok bool)
	Flag(c int) bool
}

// printer is the Printer of printer.ts.
type printer struct {
	text                                     string
	width, precision                         int
	plus, minus, sharp, space, zero          bool
	namesFields, isGoSyntax, isReportingVerb bool
	mayWrap                                  bool
	wrapped                                  []int
}

func (p *printer) Width() (int, bool)     { return max(p.width, 0), p.width >= 0 }
func (p *printer) Precision() (int, bool) { return max(p.precision, 0), p.precision >= 0 }

func (p *printer) Write(b []byte) (int, error) { return p.WriteString(string(b)) }

func (p *printer) WriteString(s string) (int, error) {
	p.text += s
	return len(s), nil
}

func (p *printer) Flag(c int) bool {
	return c == '+' && (p.plus || p.namesFields) || c == '#' && (p.sharp || p.isGoSyntax) ||
		c == '-' && p.minus || c == ' ' && p.space || c == '0' && p.zero
}

// An operand's methods are called from Go, since they may block or panic.
type methodCaller func(p *printer, operand any, method string, verb rune) (text string, failure any)

func callMethod(p *printer, operand any, method string, verb rune) (text string, failure any) {
	defer func() { failure = recover() }()
	switch method {
	case "Format":
		operand.(Formatter).Format(p, verb)
	case "GoString":
		text = operand.(GoStringer).GoString()
	case "Error":
		text = operand.(error).Error()
	case "String":
		text = operand.(Stringer).String()
	}
	return
}

func printFormat(p *printer, format string, operands []any, call methodCaller) string
func printList(p *printer, operands []any, isLine bool, call methodCaller) string
func writeText(stream streams.Descriptor, text string)

func Sprintf(format string, a ...any) string { return printFormat(new(printer), format, a, callMethod) }
func Sprint(a ...any) string                 { return printList(new(printer), a, false, callMethod) }
func Sprintln(a ...any) string               { return printList(new(printer), a, true, callMethod) }

func Appendf(b []byte, format string, a ...any) []byte { return append(b, Sprintf(format, a...)...) }
func Append(b []byte, a ...any) []byte                 { return append(b, Sprint(a...)...) }
func Appendln(b []byte, a ...any) []byte               { return append(b, Sprintln(a...)...) }

func Fprintf(w io.Writer, format string, a ...any) (int, error) {
	return w.Write([]byte(Sprintf(format, a...)))
}
func Fprint(w io.Writer, a ...any) (int, error)   { return w.Write([]byte(Sprint(a...))) }
func Fprintln(w io.Writer, a ...any) (int, error) { return w.Write([]byte(Sprintln(a...))) }

func Printf(format string, a ...any) (int, error) { return output(Sprintf(format, a...)) }
func Print(a ...any) (int, error)                 { return output(Sprint(a...)) }
func Println(a ...any) (int, error)               { return output(Sprintln(a...)) }

func output(text string) (int, error) {
	stream, err := streams.Output()
	if err != nil {
		return 0, err
	}
	writeText(stream, text)
	return len(text), nil
}

func FormatString(state State, verb rune) string {
	format := "%"
	for _, flag := range " +-#0" {
		if state.Flag(int(flag)) {
			format += string(flag)
		}
	}
	if width, ok := state.Width(); ok {
		format += Sprint(width)
	}
	if precision, ok := state.Precision(); ok {
		format += Sprint(".", precision)
	}
	return format + string(verb)
}

type wrapError struct {
	msg string
	err error
}

func (e *wrapError) Error() string { return e.msg }
func (e *wrapError) Unwrap() error { return e.err }

type wrapErrors struct {
	msg  string
	errs []error
}

func (e *wrapErrors) Error() string   { return e.msg }
func (e *wrapErrors) Unwrap() []error { return e.errs }

func Errorf(format string, a ...any) error {
	p := &printer{mayWrap: true}
	text := printFormat(p, format, a, callMethod)
	if len(p.wrapped) == 0 {
		return errors.New(text)
	}
	if len(p.wrapped) == 1 {
		cause, _ := a[p.wrapped[0]].(error)
		return &wrapError{text, cause}
	}
	byPlace := make([]error, len(a))
	for _, place := range p.wrapped {
		byPlace[place], _ = a[place].(error)
	}
	var causes []error
	for _, cause := range byPlace {
		if cause != nil {
			causes = append(causes, cause)
		}
	}
	return &wrapErrors{text, causes}
}
