// Package streams lets fmt follow os.Stdin and os.Stdout, without loading os.
package streams

// A type of its own shows the emitter that no function below can be one that blocks.
type Descriptor int

// If a program has os, that replaces these.
var (
	Input  = func() (Descriptor, error) { return 0, nil }
	Output = func() (Descriptor, error) { return 1, nil }
)
