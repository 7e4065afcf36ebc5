package flag

import (
	"errors"
	"fmt"
	"io"
	"os"
	"sort"
	"strings"
)

type Value interface {
	String() string
	Set(string) error
}

type Getter interface {
	Value
	Get() any
}

type Flag struct {
	Name     string
	Usage    string
	Value    Value
	DefValue string
}

type ErrorHandling int

const (
	ContinueOnError ErrorHandling = iota
	ExitOnError
	PanicOnError
)

var ErrHelp = errors.New("flag: help requested")

type FlagSet struct {
	Usage          func()
	name           string
	handling       ErrorHandling
	output         io.Writer
	defined, given map[string]*Flag
	arguments      []string
	isParsed       bool
}

func NewFlagSet(name string, handling ErrorHandling) *FlagSet {
	f := &FlagSet{name: name, handling: handling}
	f.Usage = f.printUsage
	return f
}

func (f *FlagSet) Init(name string, handling ErrorHandling) { f.name, f.handling = name, handling }
func (f *FlagSet) Name() string                             { return f.name }
func (f *FlagSet) ErrorHandling() ErrorHandling             { return f.handling }
func (f *FlagSet) SetOutput(output io.Writer)               { f.output = output }
func (f *FlagSet) Lookup(name string) *Flag                 { return f.defined[name] }
func (f *FlagSet) Parsed() bool                             { return f.isParsed }
func (f *FlagSet) NFlag() int                               { return len(f.given) }
func (f *FlagSet) NArg() int                                { return len(f.arguments) }
func (f *FlagSet) Args() []string                           { return f.arguments }
func (f *FlagSet) Visit(visit func(*Flag))                  { visitSorted(f.given, visit) }
func (f *FlagSet) VisitAll(visit func(*Flag))               { visitSorted(f.defined, visit) }

func visitSorted(flags map[string]*Flag, visit func(*Flag)) {
	var names []string
	for name := range flags {
		names = append(names, name)
	}
	sort.Strings(names)
	for _, name := range names {
		visit(flags[name])
	}
}

func (f *FlagSet) Arg(index int) string {
	if index < 0 || index >= f.NArg() {
		return ""
	}
	return f.arguments[index]
}

func (f *FlagSet) Output() io.Writer {
	if f.output == nil {
		return os.Stderr
	}
	return f.output
}

func (f *FlagSet) Var(value Value, name, usage string) {
	var fault string
	switch {
	case strings.HasPrefix(name, "-"):
		fault = fmt.Sprintf("flag %q begins with -", name)
	case strings.Contains(name, "="):
		fault = fmt.Sprintf("flag %q contains =", name)
	case f.defined[name] != nil:
		fault = strings.TrimPrefix(f.name+" flag redefined: "+name, " ")
	}
	if fault != "" {
		fmt.Fprintln(f.Output(), fault)
		panic(fault)
	}
	if f.defined == nil {
		f.defined, f.given = map[string]*Flag{}, map[string]*Flag{}
	}
	f.defined[name] = &Flag{name, usage, value, value.String()}
}

func (f *FlagSet) Set(name, text string) error {
	flag := f.defined[name]
	if flag == nil {
		return errors.New("no such flag -" + name)
	}
	err := flag.Value.Set(text)
	if err == nil {
		f.given[name] = flag
	}
	return err
}

func (f *FlagSet) shift() (first string) {
	first, f.arguments = f.arguments[0], f.arguments[1:]
	return
}

func (f *FlagSet) Parse(arguments []string) error {
	f.arguments, f.isParsed = arguments, true
	for len(f.Arg(0)) > 1 && f.Arg(0)[0] == '-' {
		argument := f.shift()
		if argument == "--" {
			break
		}
		if err := f.parseFlag(argument); err != nil {
			return f.fail(err)
		}
	}
	return nil
}

func isBoolean(value Value) bool {
	boolean, canTell := value.(interface{ IsBoolFlag() bool })
	return canTell && boolean.IsBoolFlag()
}

func (f *FlagSet) parseFlag(argument string) error {
	name, text, hasText := strings.Cut(strings.TrimPrefix(argument[1:], "-"), "=")
	flag := f.defined[name]
	complaint := "invalid value %q for flag -%s: %v"
	switch {
	case name == "" || name[0] == '-':
		return errors.New("bad flag syntax: " + argument)
	case flag == nil && (name == "h" || name == "help"):
		return ErrHelp
	case flag == nil:
		return errors.New("flag provided but not defined: -" + name)
	case isBoolean(flag.Value):
		if complaint = "invalid boolean value %q for -%s: %v"; !hasText {
			text = "true"
		}
	case !hasText && f.NArg() == 0:
		return errors.New("flag needs an argument: -" + name)
	case !hasText:
		text = f.shift()
	}
	if err := f.Set(name, text); err != nil {
		return fmt.Errorf(complaint, text, name, err)
	}
	return nil
}

func (f *FlagSet) fail(err error) error {
	status := 0
	if err != ErrHelp {
		status = 2
		fmt.Fprintln(f.Output(), err)
	}
	if f.Usage == nil {
		f.printUsage()
	} else {
		f.Usage()
	}
	switch f.handling {
	case ExitOnError:
		os.Exit(status)
	case PanicOnError:
		panic(err)
	}
	return err
}

var CommandLine = &FlagSet{name: os.Args[0], handling: ExitOnError}

var Usage = func() { CommandLine.printUsage() }

func init() { CommandLine.Usage = func() { Usage() } }

func Parse()                              { CommandLine.Parse(os.Args[1:]) }
func Parsed() bool                        { return CommandLine.Parsed() }
func Arg(index int) string                { return CommandLine.Arg(index) }
func Args() []string                      { return CommandLine.Args() }
func NArg() int                           { return CommandLine.NArg() }
func NFlag() int                          { return CommandLine.NFlag() }
func Lookup(name string) *Flag            { return CommandLine.Lookup(name) }
func Set(name, text string) error         { return CommandLine.Set(name, text) }
func Var(value Value, name, usage string) { CommandLine.Var(value, name, usage) }
func Visit(visit func(*Flag))             { CommandLine.Visit(visit) }
func VisitAll(visit func(*Flag))          { CommandLine.VisitAll(visit) }
func PrintDefaults()                      { CommandLine.PrintDefaults() }
