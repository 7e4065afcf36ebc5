package fs

import (
	"errors"
	"io"
	"sort"
	"strings"
	"unicode/utf8"
)

var (
	ErrInvalid    = errors.New("invalid argument")
	ErrPermission = errors.New("permission denied")
	ErrExist      = errors.New("file already exists")
	ErrNotExist   = errors.New("file does not exist")
	ErrClosed     = errors.New("file already closed")
)

type PathError struct {
	Op, Path string
	Err      error
}

func (e *PathError) Error() string { return e.Op + " " + e.Path + ": " + e.Err.Error() }
func (e *PathError) Unwrap() error { return e.Err }

func (e *PathError) Timeout() bool {
	cause, canTell := e.Err.(interface{ Timeout() bool })
	return canTell && cause.Timeout()
}

type (
	FS interface {
		Open(name string) (File, error)
	}
	File interface {
		Stat() (FileInfo, error)
		io.ReadCloser
	}
	ReadDirFile interface {
		File
		ReadDir(count int) ([]DirEntry, error)
	}
	ReadDirFS interface {
		FS
		ReadDir(name string) ([]DirEntry, error)
	}
	ReadFileFS interface {
		FS
		ReadFile(name string) ([]byte, error)
	}
	StatFS interface {
		FS
		Stat(name string) (FileInfo, error)
	}
)

func ValidPath(name string) bool {
	for _, part := range strings.Split(name, "/") {
		if part == "" || part == "." || part == ".." {
			return name == "."
		}
	}
	return utf8.ValidString(name)
}

func withFile[Result any](files FS, name string, use func(File) (Result, error)) (none Result, err error) {
	file, err := files.Open(name)
	if err != nil {
		return none, err
	}
	defer file.Close()
	return use(file)
}

func Stat(files FS, name string) (FileInfo, error) {
	if direct, ok := files.(StatFS); ok {
		return direct.Stat(name)
	}
	return withFile(files, name, File.Stat)
}

func ReadFile(files FS, name string) ([]byte, error) {
	if direct, ok := files.(ReadFileFS); ok {
		return direct.ReadFile(name)
	}
	return withFile(files, name, func(file File) ([]byte, error) { return io.ReadAll(file) })
}

func ReadDir(files FS, name string) ([]DirEntry, error) {
	if direct, ok := files.(ReadDirFS); ok {
		return direct.ReadDir(name)
	}
	return withFile(files, name, func(file File) ([]DirEntry, error) {
		folder, isOne := file.(ReadDirFile)
		if !isOne {
			return nil, &PathError{"readdir", name, errors.New("not implemented")}
		}
		entries, err := folder.ReadDir(-1)
		sort.Slice(entries, func(i, j int) bool { return entries[i].Name() < entries[j].Name() })
		return entries, err
	})
}
