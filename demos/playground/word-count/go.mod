module example.com/app

go 1.23

require github.com/vugu/vugu v0.4.0
