package fs

import (
	"strconv"
	"strings"
	"time"
)

type FileMode uint32

const (
	ModeDir FileMode = 1 << (31 - iota)
	ModeAppend
	ModeExclusive
	ModeTemporary
	ModeSymlink
	ModeDevice
	ModeNamedPipe
	ModeSocket
	ModeSetuid
	ModeSetgid
	ModeCharDevice
	ModeSticky
	ModeIrregular

	ModeType          = ModeDir | ModeSymlink | ModeDevice | ModeNamedPipe | ModeSocket | ModeCharDevice | ModeIrregular
	ModePerm FileMode = 0o777
)

func (m FileMode) Type() FileMode  { return m & ModeType }
func (m FileMode) Perm() FileMode  { return m & ModePerm }
func (m FileMode) IsDir() bool     { return m&ModeDir != 0 }
func (m FileMode) IsRegular() bool { return m.Type() == 0 }

// spell has a letter for each bit, from the highest down.
func (m FileMode) spell(letters string, highest FileMode, unset string) (text string) {
	for place, letter := range letters {
		if m&(highest>>place) == 0 {
			text += unset
		} else {
			text += string(letter)
		}
	}
	return
}

func (m FileMode) kindText() string {
	if text := m.spell("dalTLDpSugct?", ModeDir, ""); text != "" {
		return text
	}
	return "-"
}

func (m FileMode) String() string { return m.kindText() + m.spell("rwxrwxrwx", 0o400, "-") }

type FileInfo interface {
	Name() string
	Size() int64
	Mode() FileMode
	ModTime() time.Time
	IsDir() bool
	Sys() any
}

type DirEntry interface {
	Name() string
	IsDir() bool
	Type() FileMode
	Info() (FileInfo, error)
}

type infoEntry struct{ info FileInfo }

func (e infoEntry) Name() string            { return e.info.Name() }
func (e infoEntry) IsDir() bool             { return e.info.IsDir() }
func (e infoEntry) Type() FileMode          { return e.info.Mode().Type() }
func (e infoEntry) Info() (FileInfo, error) { return e.info, nil }
func (e infoEntry) String() string          { return FormatDirEntry(e) }

func FileInfoToDirEntry(info FileInfo) DirEntry {
	if info == nil {
		return nil
	}
	return infoEntry{info}
}

func marked(name string, isFolder bool) string {
	if isFolder {
		return name + "/"
	}
	return name
}

func FormatDirEntry(entry DirEntry) string {
	return entry.Type().kindText() + " " + marked(entry.Name(), entry.IsDir())
}

func FormatFileInfo(info FileInfo) string {
	size, changed := strconv.FormatInt(info.Size(), 10), info.ModTime().Format(time.DateTime)
	return strings.Join([]string{info.Mode().String(), size, changed, marked(info.Name(), info.IsDir())}, " ")
}
