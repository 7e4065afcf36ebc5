package main

import (
	"fmt"
	"math"

	"github.com/vugu/vugu/vgform"
)

const (
	earthDistance = 149.6 // from the Sun, in millions of km
	hoursPerYear  = 365.25 * 24
)

var vehicles = vgform.SliceOptions{"space-probe", "airliner", "bicycle", "light-beam"}

// In km/h.
var speeds = map[string]float64{
	"space-probe": 58_000,
	"airliner":    900,
	"bicycle":     20,
	"light-beam":  1_079_000_000,
}

type Booking struct {
	Name    string
	Vehicle string
	Weight  float64
	Age     int
}

// TravelTime is for a straight line from Earth's orbit to the planet's.
func (b *Booking) TravelTime(to *Planet) string {
	hours := math.Abs(to.Distance-earthDistance) * 1e6 / speeds[b.Vehicle]
	switch {
	case hours == 0:
		return "None"
	case hours < 5:
		return fmt.Sprintf("%.0f minutes", hours*60)
	case hours < 2*hoursPerYear:
		return fmt.Sprintf("%.0f days", hours/24)
	default:
		return fmt.Sprintf("%.0f years", hours/hoursPerYear)
	}
}

func (b *Booking) WeightOn(planet *Planet) string {
	return fmt.Sprintf("%.1f kg", b.Weight*planet.Gravity)
}

func (b *Booking) AgeOn(planet *Planet) string {
	return fmt.Sprintf("%.1f years", float64(b.Age)/planet.Year)
}
