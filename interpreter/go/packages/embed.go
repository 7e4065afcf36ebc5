package embed

import (
	"errors"
	"io"
	"io/fs"
	"path"
	"sort"
	"strings"
	"time"
)

// FS is filled in by the emitter. A folder exists by having a file in it.
type FS struct{ files map[string]string }

func (f FS) Open(name string) (fs.File, error) {
	if content, isFile := f.files[name]; isFile {
		return &openFile{strings.NewReader(content), entry{name, len(content), false}}, nil
	}
	if entries := f.list(name); len(entries) > 0 || name == "." {
		return &openFolder{entry{name, 0, true}, entries}, nil
	}
	return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
}

func (f FS) list(folder string) []fs.DirEntry {
	entries, isListed := []fs.DirEntry{}, map[string]bool{}
	for name, content := range f.files {
		rest, isInside := strings.CutPrefix(name, folder+"/")
		first, _, isFolder := strings.Cut(rest, "/")
		if (isInside || folder == ".") && !isListed[first] {
			if isListed[first] = true; isFolder {
				content = ""
			}
			entries = append(entries, &entry{first, len(content), isFolder})
		}
	}
	sort.Slice(entries, func(i, j int) bool { return entries[i].Name() < entries[j].Name() })
	return entries
}

func (f FS) ReadFile(name string) ([]byte, error) {
	if content, isFile := f.files[name]; isFile {
		return []byte(content), nil
	}
	folder, err := f.Open(name)
	if err == nil {
		_, err = folder.Read(nil)
	}
	return nil, err
}

func (f FS) ReadDir(name string) ([]fs.DirEntry, error) {
	file, err := f.Open(name)
	if folder, isOne := file.(*openFolder); isOne {
		return folder.unread, nil
	} else if err == nil {
		err = &fs.PathError{Op: "read", Path: name, Err: errors.New("not a directory")}
	}
	return nil, err
}

// An entry is both an fs.DirEntry and an fs.FileInfo.
type entry struct {
	path     string
	size     int
	isFolder bool
}

func (e *entry) Name() string               { return path.Base(e.path) }
func (e *entry) Size() int64                { return int64(e.size) }
func (e *entry) ModTime() time.Time         { return time.Time{} }
func (e *entry) IsDir() bool                { return e.isFolder }
func (e *entry) Sys() any                   { return nil }
func (e *entry) Type() fs.FileMode          { return e.Mode().Type() }
func (e *entry) Info() (fs.FileInfo, error) { return e, nil }
func (e *entry) String() string             { return fs.FormatFileInfo(e) }

func (e *entry) Mode() fs.FileMode {
	if e.isFolder {
		return fs.ModeDir | 0o555
	}
	return 0o444
}

type openFile struct {
	*strings.Reader
	info entry
}

func (f *openFile) Stat() (fs.FileInfo, error) { return &f.info, nil }
func (f *openFile) Close() error               { return nil }

type openFolder struct {
	info   entry
	unread []fs.DirEntry
}

func (f *openFolder) Stat() (fs.FileInfo, error) { return &f.info, nil }
func (f *openFolder) Close() error               { return nil }

func (f *openFolder) Read([]byte) (int, error) {
	return 0, &fs.PathError{Op: "read", Path: f.info.path, Err: errors.New("is a directory")}
}

func (f *openFolder) ReadDir(count int) (taken []fs.DirEntry, err error) {
	if count > 0 && len(f.unread) == 0 {
		return nil, io.EOF
	} else if count <= 0 || count > len(f.unread) {
		count = len(f.unread)
	}
	taken, f.unread = f.unread[:count:count], f.unread[count:]
	return
}
