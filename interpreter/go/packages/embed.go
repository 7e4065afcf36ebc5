package embed

import "errors"

// FS is filled in by the emitter. Open and ReadDir are absent, since io/fs is.
type FS struct{ files map[string]string }

func (f FS) ReadFile(name string) ([]byte, error) {
	if content, ok := f.files[name]; ok {
		return []byte(content), nil
	}
	return nil, errors.New("open " + name + ": file does not exist")
}
