// Package random holds what both versions of math/rand share.
package random

import "math"

// These two need no seed.
func Word() uint32
func Fraction() float64

// A ziggurat covers a falling density with layers of equal area, after Marsaglia and Tsang.
type ziggurat struct {
	density        func(float64) float64
	tailStart      float64
	inner          []uint32
	width, heights []float32
}

func newZiggurat(count int, scale, tailStart, area float64, density, inverse func(float64) float64) *ziggurat {
	z := &ziggurat{density, tailStart, make([]uint32, count), make([]float32, count), make([]float32, count)}
	base := area / density(tailStart)
	z.inner[0], z.width[0], z.heights[0] = uint32(tailStart/base*scale), float32(base/scale), 1
	for layer, edge := count-1, tailStart; layer > 0; layer-- {
		z.width[layer], z.heights[layer] = float32(edge/scale), float32(density(edge))
		if layer > 1 {
			above := inverse(area/edge + density(edge))
			z.inner[layer], edge = uint32(above/edge*scale), above
		}
	}
	return z
}

func (z *ziggurat) isUnderCurve(layer uint32, x, fraction float64) bool {
	low, high := z.heights[layer], z.heights[layer-1]
	return low+float32(fraction)*(high-low) < float32(z.density(x))
}

var normal = newZiggurat(128, 1<<31, 3.442619855899, 9.91256303526217e-3,
	func(x float64) float64 { return math.Exp(-0.5 * x * x) },
	func(y float64) float64 { return math.Sqrt(-2 * math.Log(y)) })

var exponential = newZiggurat(256, 1<<32, 7.69711747013104972, 3.949659822581572e-3,
	func(x float64) float64 { return math.Exp(-x) },
	func(y float64) float64 { return -math.Log(y) })

// A Draw gives random bits for the place within a layer, and for the layer.
type Draw func() (place, layer uint32)

func Normal(draw Draw, fraction func() float64) float64 {
	for {
		place, layer := draw()
		layer %= 128
		signed := float64(int32(place))
		x := signed * float64(normal.width[layer])
		switch {
		case math.Abs(signed) < float64(normal.inner[layer]):
			return x
		case layer == 0:
			return math.Copysign(normalTail(fraction), signed)
		case normal.isUnderCurve(layer, x, fraction()):
			return x
		}
	}
}

func normalTail(fraction func() float64) float64 {
	for {
		excess := -math.Log(fraction()) * (1 / normal.tailStart)
		if -2*math.Log(fraction()) >= excess*excess {
			return normal.tailStart + excess
		}
	}
}

func Exponential(draw Draw, fraction func() float64) float64 {
	for {
		place, layer := draw()
		layer %= 256
		x := float64(place) * float64(exponential.width[layer])
		switch {
		case place < exponential.inner[layer]:
			return x
		case layer == 0:
			return exponential.tailStart - math.Log(fraction())
		case exponential.isUnderCurve(layer, x, fraction()):
			return x
		}
	}
}

// Zipf samples by rejection and inversion, after Hörmann and Derflinger.
func Zipf(fraction func() float64, s, v float64, largest uint64) func() uint64 {
	weight := func(k float64) float64 { return math.Pow(v+k, -s) }
	integral := func(k float64) float64 { return math.Pow(v+k, 1-s) / (1 - s) }
	last, first := integral(float64(largest)+0.5), integral(0.5)-weight(0)
	return func() uint64 {
		for {
			area := last + fraction()*(first-last)
			k := math.Floor(math.Pow((1-s)*area, 1/(1-s)) - v + 0.5)
			if area >= integral(k+0.5)-weight(k) {
				return uint64(k)
			}
		}
	}
}
