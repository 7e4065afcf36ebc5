package flag

import (
	"fmt"
	"strings"
)

func zeroLike(value Value) Value

// The values of this package know what to call their argument.
type kinded interface{ kindName() string }

func UnquoteUsage(flag *Flag) (name, usage string) {
	if parts := strings.SplitN(flag.Usage, "`", 3); len(parts) == 3 {
		return parts[1], strings.Join(parts, "")
	}
	if isBoolean(flag.Value) {
		return "", flag.Usage
	}
	if value, isOwn := flag.Value.(kinded); isOwn {
		return value.kindName(), flag.Usage
	}
	return "value", flag.Usage
}

// A String method need not work on a zero. The default is then left out, and a note says why.
func hasDefault(flag *Flag, notes *string) bool {
	defer func() {
		if failure := recover(); failure != nil {
			typeName := strings.TrimPrefix(fmt.Sprintf("%T", flag.Value), "*")
			*notes += fmt.Sprintf("panic calling String method on zero %s for flag %s: %v\n", typeName, flag.Name, failure)
		}
	}()
	return flag.DefValue != zeroLike(flag.Value).String()
}

func (f *FlagSet) PrintDefaults() {
	const indent = "\n    \t"
	notes := ""
	f.VisitAll(func(flag *Flag) {
		name, usage := UnquoteUsage(flag)
		head, gap := strings.TrimSuffix("  -"+flag.Name+" "+name, " "), indent
		if len(head) <= len("  -x") {
			gap = "\t"
		}
		if value, isOwn := flag.Value.(kinded); hasDefault(flag, &notes) {
			format := " (default %s)"
			if isOwn && value.kindName() == "string" {
				format = " (default %q)"
			}
			usage += fmt.Sprintf(format, flag.DefValue)
		}
		fmt.Fprintln(f.Output(), head+gap+strings.ReplaceAll(usage, "\n", indent))
	})
	if notes != "" {
		fmt.Fprint(f.Output(), "\n", notes)
	}
}

func (f *FlagSet) printUsage() {
	if f.name == "" {
		fmt.Fprintln(f.Output(), "Usage:")
	} else {
		fmt.Fprintf(f.Output(), "Usage of %s:\n", f.name)
	}
	f.PrintDefaults()
}
