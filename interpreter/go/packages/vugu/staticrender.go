package staticrender

import (
	"github.com/vugu/vugu"
	"internal/bridge"
	"io"
)

type RWMutexEventEnv struct{ bridge.EventEnv }

type StaticRenderer struct {
	writer   io.Writer
	eventEnv *RWMutexEventEnv
}

func New(writer io.Writer) *StaticRenderer {
	return &StaticRenderer{writer, &RWMutexEventEnv{bridge.EventEnv{Handle: bridge.NewLock()}}}
}

func (r *StaticRenderer) SetWriter(writer io.Writer) { r.writer = writer }
func (r *StaticRenderer) EventEnv() *RWMutexEventEnv { return r.eventEnv }

func (r *StaticRenderer) Render(results *vugu.BuildResults) error {
	_, err := io.WriteString(r.writer, bridge.StaticHTML(results.Handle))
	return err
}
