package os

import (
	"errors"
	"internal/streams"
	"io"
	"io/fs"
)

const (
	PathSeparator     = '/'
	PathListSeparator = ':'
)

var (
	ErrInvalid    = fs.ErrInvalid
	ErrPermission = fs.ErrPermission
	ErrExist      = fs.ErrExist
	ErrNotExist   = fs.ErrNotExist
	ErrClosed     = fs.ErrClosed
)

type (
	DirEntry  = fs.DirEntry
	FileInfo  = fs.FileInfo
	FileMode  = fs.FileMode
	PathError = fs.PathError
)

// These are older than errors.Is, and look inside nothing but a PathError.
func causeOf(err error) error {
	if wrapper, isOne := err.(*PathError); isOne {
		return wrapper.Err
	}
	return err
}

func IsExist(err error) bool      { return causeOf(err) == ErrExist }
func IsNotExist(err error) bool   { return causeOf(err) == ErrNotExist }
func IsPermission(err error) bool { return causeOf(err) == ErrPermission }

func IsTimeout(err error) bool {
	cause, canTell := causeOf(err).(interface{ Timeout() bool })
	return canTell && cause.Timeout()
}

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
	descriptor streams.Descriptor
	name       string
	isClosed   bool
}

var (
	Stdin  = &File{descriptor: 0, name: "/dev/stdin"}
	Stdout = &File{descriptor: 1, name: "/dev/stdout"}
	Stderr = &File{descriptor: 2, name: "/dev/stderr"}
)

func init() {
	streams.Input = func() (streams.Descriptor, error) { return Stdin.usableTo("read") }
	streams.Output = func() (streams.Descriptor, error) { return Stdout.usableTo("write") }
}

func readInput(buffer []byte) int
func writeStream(descriptor streams.Descriptor, bytes []byte)

func (f *File) Name() string { return f.name }
func (f *File) Fd() uintptr  { return uintptr(f.descriptor) }

func (f *File) usableTo(operation string) (streams.Descriptor, error) {
	switch {
	case f == nil:
		return 0, ErrInvalid
	case f.isClosed:
		return 0, &PathError{operation, f.name, ErrClosed}
	case operation == "read" && f.descriptor != 0, operation == "write" && f.descriptor == 0:
		return 0, &PathError{operation, f.name, errors.New("bad file descriptor")}
	}
	return f.descriptor, nil
}

func (f *File) Sync() error {
	_, err := f.usableTo("sync")
	return err
}

func (f *File) Close() error {
	_, err := f.usableTo("close")
	if err == nil {
		f.isClosed = true
	}
	return err
}

func (f *File) Read(buffer []byte) (int, error) {
	if _, err := f.usableTo("read"); err != nil || len(buffer) == 0 {
		return 0, err
	}
	if n := readInput(buffer); n > 0 {
		return n, nil
	}
	return 0, io.EOF
}

func (f *File) Write(bytes []byte) (int, error) {
	descriptor, err := f.usableTo("write")
	if err != nil {
		return 0, err
	}
	writeStream(descriptor, bytes)
	return len(bytes), nil
}

func (f *File) WriteString(s string) (int, error) { return f.Write([]byte(s)) }
