module example.com/planets

go 1.22

require (
	github.com/vugu/vgrouter v0.0.0
	github.com/vugu/vugu v0.4.0
)
