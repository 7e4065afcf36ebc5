package debug

import (
	"os"
	"runtime"
)

func Stack() []byte {
	for buffer := make([]byte, 4096); ; buffer = make([]byte, 2*len(buffer)) {
		if count := runtime.Stack(buffer, false); count < len(buffer) {
			return buffer[:count]
		}
	}
}

func PrintStack() { os.Stderr.Write(Stack()) }
