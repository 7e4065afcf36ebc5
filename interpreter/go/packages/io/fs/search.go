package fs

import (
	"errors"
	"path"
	"strings"
)

var (
	SkipDir = errors.New("skip this directory")
	SkipAll = errors.New("skip everything and stop the walk")
)

type WalkDirFunc func(path string, entry DirEntry, err error) error

func WalkDir(files FS, root string, visit WalkDirFunc) error {
	info, err := Stat(files, root)
	if err == nil {
		err = walk(files, root, FileInfoToDirEntry(info), visit)
	} else {
		err = visit(root, nil, err)
	}
	if err == SkipDir || err == SkipAll {
		return nil
	}
	return err
}

// SkipDir comes out of this only for a file, and then skips the rest of that file's folder.
func walk(files FS, name string, entry DirEntry, visit WalkDirFunc) error {
	err := visit(name, entry, nil)
	if !entry.IsDir() {
		return err
	}
	var entries []DirEntry
	if err == nil {
		if entries, err = ReadDir(files, name); err != nil {
			err = visit(name, entry, err)
		}
	}
	for ; err == nil && len(entries) > 0; entries = entries[1:] {
		err = walk(files, path.Join(name, entries[0].Name()), entries[0], visit)
	}
	if err == SkipDir {
		return nil
	}
	return err
}

type GlobFS interface {
	FS
	Glob(pattern string) ([]string, error)
}

func Glob(files FS, pattern string) ([]string, error) {
	if direct, ok := files.(GlobFS); ok {
		return direct.Glob(pattern)
	}
	if _, err := path.Match(pattern, ""); err != nil {
		return nil, err
	}
	if !hasWildcards(pattern) {
		if _, err := Stat(files, pattern); err != nil {
			return nil, nil
		}
		return []string{pattern}, nil
	}
	outer, last := path.Split(pattern)
	folders, err := []string{path.Clean(outer)}, error(nil)
	if hasWildcards(outer) {
		folders, err = Glob(files, strings.TrimSuffix(outer, "/"))
	}
	var matches []string
	for _, folder := range folders {
		// What cannot be read holds no matches.
		entries, _ := ReadDir(files, folder)
		for _, entry := range entries {
			if fits, _ := path.Match(last, entry.Name()); fits {
				matches = append(matches, path.Join(folder, entry.Name()))
			}
		}
	}
	return matches, err
}

func hasWildcards(pattern string) bool { return strings.ContainsAny(pattern, `*?[\`) }
