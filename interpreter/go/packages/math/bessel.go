package math

const eulerGamma = 0.57721566490153286061

// From here on, Hankel's expansion is as exact as a float.
const farOut = 25

func J0(x float64) float64 { return Jn(0, x) }
func J1(x float64) float64 { return Jn(1, x) }
func Y0(x float64) float64 { return Yn(0, x) }
func Y1(x float64) float64 { return Yn(1, x) }

// alternating is -1 to the power of n.
func alternating(n int) float64 { return float64(1 - n&1*2) }

// hankel gives both kinds of function, for the order 0 or 1 and a large x.
func hankel(order int, x float64) (first, second float64) {
	sums, term := [2]float64{}, 1.0
	for k := range 2 * farOut {
		sums[k%2] += alternating(k/2) * term
		term *= float64(4*order*order-(2*k+1)*(2*k+1)) / (8 * x * float64(k+1))
	}
	cos, sin := Cos(x)+Sin(x), Sin(x)-Cos(x)
	if order == 1 {
		cos, sin = sin, -cos
	}
	scale := 1 / (SqrtPi * Sqrt(x))
	return scale * (sums[0]*cos - sums[1]*sin), scale * (sums[0]*sin + sums[1]*cos)
}

// firstKind gives the orders from 0 to well past n, by Miller's method: the ratios of neighbours
// are found from above, where that is stable.
func firstKind(n int, x float64) []float64 {
	highest := max(n, int(x))
	values := make([]float64, highest+8*int(Sqrt(float64(highest)))+30)
	for order := len(values) - 2; order > 0; order-- {
		values[order] = x / (2*float64(order) - x*values[order+1])
	}
	values[0] = 1
	total := 1.0
	for order := 1; order < len(values); order++ {
		if values[order] *= values[order-1]; order%2 == 0 {
			total += 2 * values[order]
		}
	}
	for order := range values {
		values[order] /= total
	}
	return values
}

// climb goes from the orders 0 and 1 to the order n.
func climb(n int, x, current, next float64) float64 {
	for order := 1; order <= n && isFinite(current); order++ {
		current, next = next, 2*float64(order)/x*next-current
	}
	return current
}

func Jn(n int, x float64) float64 {
	switch {
	case IsNaN(x):
		return x
	case !isFinite(x) || x == 0 && n != 0:
		return 0
	case n < 0:
		return alternating(n) * Jn(-n, x)
	case x < 0:
		return alternating(n) * Jn(n, -x)
	case x < farOut || x < float64(n):
		return firstKind(n, x)[n]
	}
	zeroth, _ := hankel(0, x)
	first, _ := hankel(1, x)
	return climb(n, x, zeroth, first)
}

func Yn(n int, x float64) float64 {
	switch {
	case !(x >= 0):
		return NaN()
	case !isFinite(x):
		return 0
	case n < 0:
		return alternating(n) * Yn(-n, x)
	case x == 0:
		return Inf(-1)
	case x >= farOut:
		_, zeroth := hankel(0, x)
		_, first := hankel(1, x)
		return climb(n, x, zeroth, first)
	}
	// Neumann's series, and its derivative.
	values, logarithm := firstKind(0, x), Log(x)-Ln2+eulerGamma
	zeroth, first := logarithm*values[0], logarithm*values[1]-values[0]/x
	for k := 1; 2*k+1 < len(values); k++ {
		weight := alternating(k) / float64(k)
		zeroth -= 2 * weight * values[2*k]
		first += weight * (values[2*k-1] - values[2*k+1])
	}
	return climb(n, x, zeroth*2/Pi, first*2/Pi)
}
