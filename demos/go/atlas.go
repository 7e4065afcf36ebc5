package main

import (
	"encoding/json"
	"fmt"
	"net/http"

	"github.com/vugu/vugu"
)

type Planet struct {
	ID       string  `json:"id"`
	Name     string  `json:"name"`
	About    string  `json:"about"`
	Colour   string  `json:"colour"`
	Ringed   bool    `json:"ringed"`
	Distance float64 `json:"distance"` // from the Sun, in millions of km
	Diameter float64 `json:"diameter"` // in km
	Gravity  float64 `json:"gravity"`  // as a multiple of Earth's
	Year     float64 `json:"year"`     // in Earth's years
}

// Atlas has the planets, outward from the Sun, once they have come.
type Atlas struct {
	Planets []*Planet
	Err     error
}

// Load returns at once. The goroutine takes the lock only when it has something to show.
func (a *Atlas) Load(eventEnv vugu.EventEnv) {
	a.Err = nil
	go func() {
		planets, err := fetchPlanets()

		eventEnv.Lock()
		defer eventEnv.UnlockRender()
		a.Planets, a.Err = planets, err
	}()
}

func fetchPlanets() ([]*Planet, error) {
	response, err := http.Get("planets.json")
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered %d", response.StatusCode)
	}
	var planets []*Planet
	err = json.NewDecoder(response.Body).Decode(&planets)
	return planets, err
}

// Find gives the planet with this ID and the one after it, or nil for both.
func (a *Atlas) Find(id string) (planet, next *Planet) {
	for i, planet := range a.Planets {
		if planet.ID == id {
			return planet, a.Planets[(i+1)%len(a.Planets)]
		}
	}
	return nil, nil
}

// AtlasRef is for a component to embed, so that the wire function gives it the atlas.
type AtlasRef struct{ Atlas *Atlas }

type AtlasSetter interface{ AtlasSet(*Atlas) }

func (r *AtlasRef) AtlasSet(atlas *Atlas) { r.Atlas = atlas }
