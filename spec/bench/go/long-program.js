const part = (n) => `
type Item${n} struct {
	Name  string
	Count int
	Tags  map[string]bool
}

func (item *Item${n}) Describe(limit int) (string, error) {
	if item.Count > limit {
		return "", fmt.Errorf("%s is over %d", item.Name, limit)
	}
	var tags []string
	for tag, isSet := range item.Tags {
		if isSet && len(tag) < ${n} {
			tags = append(tags, strings.ToUpper(tag))
		}
	}
	return item.Name + ": " + strings.Join(tags, ", "), nil
}

func use${n}() {
	item := Item${n}{Name: "item", Count: ${n}}
	fmt.Println(item.Describe(100))
}
`

/** A program of about so many lines, all of them reachable. Each `edit` gives another text. */
export function longProgram(lines, edit) {
  const numbers = Array.from({ length: lines / part(0).split('\n').length }, (_, n) => n)
  const calls = numbers.map((n) => `\tuse${n}()\n`).join('')
  const main = `func main() {\n\tfmt.Println(${edit})\n${calls}}\n`
  return `package main\n\nimport (\n\t"fmt"\n\t"strings"\n)\n${numbers.map(part).join('')}\n${main}`
}
