package strings

// Builder only concatenates, which JavaScript engines do without copying.
type Builder struct {
	text     string
	reserved int
}

func (b *Builder) String() string { return b.text }
func (b *Builder) Len() int       { return len(b.text) }
func (b *Builder) Cap() int       { return max(b.reserved, len(b.text)) }
func (b *Builder) Reset()         { *b = Builder{} }

func (b *Builder) Grow(n int) {
	if n < 0 {
		panic("strings.Builder.Grow: negative count")
	}
	b.reserved = max(b.reserved, len(b.text)+n)
}

func (b *Builder) Write(p []byte) (int, error)   { return b.WriteString(string(p)) }
func (b *Builder) WriteRune(r rune) (int, error) { return b.WriteString(string(r)) }

func (b *Builder) WriteByte(c byte) error {
	b.text += byteText(c)
	return nil
}

func (b *Builder) WriteString(s string) (int, error) {
	b.text += s
	return len(s), nil
}
