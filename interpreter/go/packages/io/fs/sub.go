package fs

import (
	"path"
	"strings"
)

type SubFS interface {
	FS
	Sub(folder string) (FS, error)
}

type subtree struct {
	whole  FS
	folder string
}

func Sub(files FS, folder string) (FS, error) {
	if !ValidPath(folder) {
		return nil, &PathError{"sub", folder, ErrInvalid}
	} else if folder == "." {
		return files, nil
	} else if direct, ok := files.(SubFS); ok {
		return direct.Sub(folder)
	}
	return &subtree{files, folder}, nil
}

// within does something to a file of the whole, and names it in an error as the subtree does.
func within[Result any](s *subtree, operation, name string, do func(FS, string) (Result, error)) (result Result, err error) {
	if !ValidPath(name) {
		return result, &PathError{operation, name, ErrInvalid}
	}
	result, err = do(s.whole, path.Join(s.folder, name))
	if failure, hasPath := err.(*PathError); hasPath && failure.Path == s.folder {
		failure.Path = "."
	} else if hasPath {
		failure.Path = strings.TrimPrefix(failure.Path, s.folder+"/")
	}
	return
}

func (s *subtree) Open(name string) (File, error)          { return within(s, "open", name, FS.Open) }
func (s *subtree) ReadDir(name string) ([]DirEntry, error) { return within(s, "read", name, ReadDir) }
func (s *subtree) ReadFile(name string) ([]byte, error)    { return within(s, "read", name, ReadFile) }
func (s *subtree) Sub(name string) (FS, error)             { return within(s, "sub", name, Sub) }
