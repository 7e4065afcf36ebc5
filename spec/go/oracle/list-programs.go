// Lists Go's own test programs, or the examples of some packages, as JSON.
package main

import (
	"encoding/json"
	"go/ast"
	"go/build"
	"go/doc"
	"go/format"
	"go/parser"
	"go/token"
	"os"
	"path"
	"path/filepath"
	"strings"
)

type Program struct {
	Name      string   `json:"name"`
	Source    string   `json:"source"`
	Args      []string `json:"args"`
	Output    string   `json:"output"`
	Unordered bool     `json:"unordered"`
	// The paths that it imports, each path.Member that it names, and "complex" if it has such numbers.
	Uses []string `json:"uses"`
}

var positions = token.NewFileSet()

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func usesOf(source string) []string {
	file := must(parser.ParseFile(positions, "", source, 0))
	uses, paths := []string{}, map[string]string{}
	for _, each := range file.Imports {
		imported := strings.Trim(each.Path.Value, "\"`")
		uses, paths[path.Base(imported)] = append(uses, imported), imported
	}
	ast.Inspect(file, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.SelectorExpr:
			if name, ok := node.X.(*ast.Ident); ok && name.Obj == nil && paths[name.Name] != "" {
				uses = append(uses, paths[name.Name]+"."+node.Sel.Name)
			}
		case *ast.BasicLit:
			if node.Kind == token.IMAG {
				uses = append(uses, "complex")
			}
		}
		return true
	})
	for _, name := range file.Unresolved {
		if strings.HasPrefix(name.Name, "complex") || name.Name == "real" || name.Name == "imag" {
			uses = append(uses, "complex")
		}
	}
	return uses
}

func builtFiles(folder, pattern string) (paths []string) {
	context := build.Default
	context.GOOS, context.GOARCH, context.CgoEnabled = "js", "wasm", false
	for _, each := range must(filepath.Glob(filepath.Join(context.GOROOT, folder, pattern))) {
		if must(context.MatchFile(filepath.Split(each))) {
			paths = append(paths, each)
		}
	}
	return
}

func testsIn(folder string) (programs []Program) {
	for _, each := range builtFiles(filepath.Join("test", folder), "*.go") {
		source := string(must(os.ReadFile(each)))
		head, _, _ := strings.Cut(source, "\n")
		if words := strings.Fields(head); len(words) >= 2 && words[0]+words[1] == "//run" {
			output, _ := os.ReadFile(strings.TrimSuffix(each, ".go") + ".out")
			name := path.Join("test", folder, filepath.Base(each))
			programs = append(programs, Program{name, source, words[2:], string(output), false, usesOf(source)})
		}
	}
	return
}

func examplesOf(importPath string) (programs []Program) {
	for _, each := range builtFiles(filepath.Join("src", importPath), "*_test.go") {
		for _, example := range doc.Examples(must(parser.ParseFile(positions, each, nil, parser.ParseComments))) {
			if example.Play != nil && (example.Output != "" || example.EmptyOutput) {
				var source strings.Builder
				must(0, format.Node(&source, positions, example.Play))
				name := importPath + ".Example" + example.Name
				programs = append(programs, Program{name, source.String(), nil, example.Output, example.Unordered, usesOf(source.String())})
			}
		}
	}
	return
}

func main() {
	list := map[string]func(string) []Program{"tests": testsIn, "examples": examplesOf}[os.Args[1]]
	var programs []Program
	for _, each := range os.Args[2:] {
		programs = append(programs, list(each)...)
	}
	must(0, json.NewEncoder(os.Stdout).Encode(programs))
}
