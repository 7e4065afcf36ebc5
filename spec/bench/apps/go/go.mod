module example.com/table

go 1.22

require github.com/vugu/vugu v0.4.0
