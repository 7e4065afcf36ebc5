package main

import (
	"encoding/json"
	"fmt"
	"strconv"
)

type Level int

func (l Level) String() string { return "level " + strconv.Itoa(int(l)) }

type Inner struct {
	Score float64
	Tags  []string `json:"tags,omitempty"`
}

type Record struct {
	ID   int    `json:"id"`
	Name string `json:"name,omitempty"`
	Inner
	Next   *Record `json:"next"`
	hidden bool
}

func id[T any](value T) T { return value }

func show(text string) string {
	fmt.Println(text)
	return text
}

func try(step func()) {
	defer func() { fmt.Println(recover()) }()
	step()
}

func encode(value any) {
	data, err := json.MarshalIndent(value, ">", " ")
	fmt.Println(string(data), err)
}

func decode[T any](text string) {
	var value T
	fmt.Println(json.Unmarshal([]byte(text), &value))
	encode(value)
}
