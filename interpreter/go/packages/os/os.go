package os

import (
	"errors"
	"io"
)

const (
	PathSeparator     = '/'
	PathListSeparator = ':'
)

var (
	ErrInvalid    = errors.New("invalid argument")
	ErrPermission = errors.New("permission denied")
	ErrExist      = errors.New("file already exists")
	ErrNotExist   = errors.New("file does not exist")
	ErrClosed     = errors.New("file already closed")
)

func IsNotExist(err error) bool { return errors.Is(err, ErrNotExist) }

type PathError struct {
	Op, Path string
	Err      error
}

func (e *PathError) Error() string { return e.Op + " " + e.Path + ": " + e.Err.Error() }
func (e *PathError) Unwrap() error { return e.Err }

func Exit(code int)

func hostArguments() []string
func hostEnvironment() map[string]string

var Args = hostArguments()
var environment = hostEnvironment()

func Getenv(name string) string { return environment[name] }
func Clearenv()                 { clear(environment) }

func LookupEnv(name string) (string, bool) {
	value, ok := environment[name]
	return value, ok
}

func Setenv(name, value string) error {
	if name == "" {
		return errors.New("setenv: invalid argument")
	}
	environment[name] = value
	return nil
}

func Unsetenv(name string) error {
	delete(environment, name)
	return nil
}

func Environ() (pairs []string) {
	for name, value := range environment {
		pairs = append(pairs, name+"="+value)
	}
	return
}

// File is one of the three standard streams: there are no others.
type File struct {
	descriptor int
	name       string
	isClosed   bool
}

var (
	Stdin  = &File{descriptor: 0, name: "/dev/stdin"}
	Stdout = &File{descriptor: 1, name: "/dev/stdout"}
	Stderr = &File{descriptor: 2, name: "/dev/stderr"}
)

func readInput(buffer []byte) int
func writeStream(descriptor int, bytes []byte)

func (f *File) Name() string { return f.name }
func (f *File) Fd() uintptr  { return uintptr(f.descriptor) }
func (f *File) Sync() error  { return f.check("sync", true) }

func (f *File) check(operation string, isAllowed bool) error {
	if f.isClosed {
		return &PathError{operation, f.name, ErrClosed}
	} else if !isAllowed {
		return &PathError{operation, f.name, errors.New("bad file descriptor")}
	}
	return nil
}

func (f *File) Close() error {
	err := f.check("close", true)
	f.isClosed = true
	return err
}

func (f *File) Read(buffer []byte) (int, error) {
	if err := f.check("read", f.descriptor == 0); err != nil || len(buffer) == 0 {
		return 0, err
	}
	if n := readInput(buffer); n > 0 {
		return n, nil
	}
	return 0, io.EOF
}

func (f *File) Write(bytes []byte) (int, error) {
	if err := f.check("write", f.descriptor != 0); err != nil {
		return 0, err
	}
	writeStream(f.descriptor, bytes)
	return len(bytes), nil
}

func (f *File) WriteString(s string) (int, error) { return f.Write([]byte(s)) }
