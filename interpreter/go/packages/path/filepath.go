package filepath

import (
	"errors"
	"path"
	"strings"
)

const (
	Separator     = '/'
	ListSeparator = ':'
)

var ErrBadPattern = path.ErrBadPattern

func Base(name string) string                  { return path.Base(name) }
func Clean(name string) string                 { return path.Clean(name) }
func Dir(name string) string                   { return path.Dir(name) }
func Ext(name string) string                   { return path.Ext(name) }
func IsAbs(name string) bool                   { return path.IsAbs(name) }
func Join(parts ...string) string              { return path.Join(parts...) }
func Split(name string) (dir, file string)     { return path.Split(name) }
func Match(pattern, name string) (bool, error) { return path.Match(pattern, name) }
func FromSlash(name string) string             { return name }
func ToSlash(name string) string               { return name }
func VolumeName(string) string                 { return "" }

func IsLocal(name string) bool {
	return name != "" && !IsAbs(name) && !strings.HasPrefix(Clean(name)+"/", "../")
}

func SplitList(list string) []string {
	if list == "" {
		return []string{}
	}
	return strings.Split(list, ":")
}

func partsOf(name string) []string {
	if name = strings.TrimPrefix(Clean(name), "/"); name == "" || name == "." {
		return nil
	}
	return strings.Split(name, "/")
}

func Rel(base, target string) (string, error) {
	from, to := partsOf(base), partsOf(target)
	for len(from) > 0 && len(to) > 0 && from[0] == to[0] {
		from, to = from[1:], to[1:]
	}
	if IsAbs(base) != IsAbs(target) || len(from) > 0 && from[0] == ".." {
		return "", errors.New("Rel: can't make " + target + " relative to " + base)
	}
	return Clean(strings.Repeat("../", len(from)) + strings.Join(to, "/")), nil
}
