package log

import (
	"fmt"
	"io"
	"os"
	"runtime"
	"time"
)

const (
	Ldate = 1 << iota
	Ltime
	Lmicroseconds
	Llongfile
	Lshortfile
	LUTC
	Lmsgprefix
	LstdFlags = Ldate | Ltime
)

type Logger struct {
	out    io.Writer
	prefix string
	flags  int
}

func New(out io.Writer, prefix string, flags int) *Logger { return &Logger{out, prefix, flags} }

func (l *Logger) Flags() int              { return l.flags }
func (l *Logger) Prefix() string          { return l.prefix }
func (l *Logger) Writer() io.Writer       { return l.out }
func (l *Logger) SetFlags(flags int)      { l.flags = flags }
func (l *Logger) SetPrefix(prefix string) { l.prefix = prefix }
func (l *Logger) SetOutput(out io.Writer) { l.out = out }

func timestamp(flags int) (text string) {
	now := time.Now()
	if flags&LUTC != 0 {
		now = now.UTC()
	}
	if flags&Ldate != 0 {
		year, month, day := now.Date()
		text = fmt.Sprintf("%04d/%02d/%02d ", year, int(month), day)
	}
	hour, minute, second := now.Clock()
	if flags&Lmicroseconds != 0 {
		text += fmt.Sprintf("%02d:%02d:%02d.%06d ", hour, minute, second, now.Nanosecond()/1000)
	} else if flags&Ltime != 0 {
		text += fmt.Sprintf("%02d:%02d:%02d ", hour, minute, second)
	}
	return
}

func baseName(file string) string {
	start := len(file)
	for start > 0 && file[start-1] != '/' {
		start--
	}
	return file[start:]
}

func (l *Logger) Output(depth int, message string) error {
	header := timestamp(l.flags)
	if l.flags&(Lshortfile|Llongfile) != 0 {
		_, file, line, isKnown := runtime.Caller(depth)
		if !isKnown {
			file = "???"
		} else if l.flags&Lshortfile != 0 {
			file = baseName(file)
		}
		header += fmt.Sprintf("%s:%d: ", file, line)
	}
	text := l.prefix + header + message
	if l.flags&Lmsgprefix != 0 {
		text = header + l.prefix + message
	}
	if text == "" || text[len(text)-1] != '\n' {
		text += "\n"
	}
	return inTurn(l, text, (*Logger).write)
}

func inTurn(l *Logger, text string, write func(*Logger, string) error) error

func (l *Logger) write(text string) error {
	_, err := l.out.Write([]byte(text))
	return err
}

func (l *Logger) fatal(message string) {
	l.Output(3, message)
	os.Exit(1)
}

func (l *Logger) panic(message string) {
	l.Output(3, message)
	panic(message)
}

func (l *Logger) Print(values ...any)                 { l.Output(2, fmt.Sprint(values...)) }
func (l *Logger) Printf(format string, values ...any) { l.Output(2, fmt.Sprintf(format, values...)) }
func (l *Logger) Println(values ...any)               { l.Output(2, fmt.Sprintln(values...)) }
func (l *Logger) Fatal(values ...any)                 { l.fatal(fmt.Sprint(values...)) }
func (l *Logger) Fatalf(format string, values ...any) { l.fatal(fmt.Sprintf(format, values...)) }
func (l *Logger) Fatalln(values ...any)               { l.fatal(fmt.Sprintln(values...)) }
func (l *Logger) Panic(values ...any)                 { l.panic(fmt.Sprint(values...)) }
func (l *Logger) Panicf(format string, values ...any) { l.panic(fmt.Sprintf(format, values...)) }
func (l *Logger) Panicln(values ...any)               { l.panic(fmt.Sprintln(values...)) }

var standard = New(os.Stderr, "", LstdFlags)

func Default() *Logger                       { return standard }
func Flags() int                             { return standard.flags }
func Prefix() string                         { return standard.prefix }
func Writer() io.Writer                      { return standard.out }
func SetFlags(flags int)                     { standard.flags = flags }
func SetPrefix(prefix string)                { standard.prefix = prefix }
func SetOutput(out io.Writer)                { standard.out = out }
func Output(depth int, message string) error { return standard.Output(depth+1, message) }

func Print(values ...any)                 { standard.Output(2, fmt.Sprint(values...)) }
func Printf(format string, values ...any) { standard.Output(2, fmt.Sprintf(format, values...)) }
func Println(values ...any)               { standard.Output(2, fmt.Sprintln(values...)) }
func Fatal(values ...any)                 { standard.fatal(fmt.Sprint(values...)) }
func Fatalf(format string, values ...any) { standard.fatal(fmt.Sprintf(format, values...)) }
func Fatalln(values ...any)               { standard.fatal(fmt.Sprintln(values...)) }
func Panic(values ...any)                 { standard.panic(fmt.Sprint(values...)) }
func Panicf(format string, values ...any) { standard.panic(fmt.Sprintf(format, values...)) }
func Panicln(values ...any)               { standard.panic(fmt.Sprintln(values...)) }
