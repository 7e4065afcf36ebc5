package main

type Row struct {
	ID    int
	Label string
}

// The words of ../rows.js, by which the table is checked.
var (
	sizes   = []string{"tiny", "small", "narrow", "wide", "large", "tall", "enormous"}
	colours = []string{"red", "amber", "green", "teal", "blue", "violet", "grey", "black", "white"}
	things  = []string{"table", "kettle", "bridge", "lamp", "keyboard", "boat", "clock", "window"}
)

func pick(words []string, id int) string {
	return words[id%len(words)]
}

var nextID = 1

func buildRows(count int) []Row {
	rows := make([]Row, count)
	for i := range rows {
		id := nextID
		nextID++
		rows[i] = Row{ID: id, Label: pick(sizes, id) + " " + pick(colours, id) + " " + pick(things, id)}
	}
	return rows
}
