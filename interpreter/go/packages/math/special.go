package math

// stirling is the series by which the logarithm of Γ(x) exceeds its simple estimate. x is 15 or more.
func stirling(x float64) float64 {
	y := 1 / (x * x)
	return (1./12 - y*(1./360-y*(1./1260-y*(1./1680-y*(1./1188-y*691/360360))))) / x
}

// sinPi is Sin(Pi * x), with no error from the size of x.
func sinPi(x float64) float64 {
	nearest := Round(x)
	return Sin(Pi*(x-nearest)) * (1 - 2*Abs(Mod(nearest, 2)))
}

func Gamma(x float64) float64 {
	switch {
	case x == 0:
		return 1 / x
	case x > 172:
		return Inf(1)
	case x < 0 && x == Floor(x):
		return NaN()
	case x < 0:
		return Pi / (sinPi(x) * Gamma(1-x))
	case x == Floor(x):
		factorial := 1.0
		for x--; x > 1; x-- {
			factorial *= x
		}
		return factorial
	}
	divisor := 1.0
	for ; x < 15; x++ {
		divisor *= x
	}
	half := Pow(x, x/2-0.25)
	return Sqrt2 * SqrtPi * half * Exp(-x) * half * Exp(stirling(x)) / divisor
}

func Lgamma(x float64) (logarithm float64, sign int) {
	switch {
	case !isFinite(x):
		return x, 1
	case x <= 0 && x == Floor(x):
		return Inf(1), 1
	case x < 0:
		mirrored, _ := Lgamma(1 - x)
		return Log(Pi/Abs(sinPi(x))) - mirrored, int(Copysign(1, sinPi(x)))
	case x < 15:
		return Log(Gamma(x)), 1
	}
	return (x-0.5)*Log(x) - x + Log(Sqrt2*SqrtPi) + stirling(x), 1
}

func Erf(x float64) float64 {
	if !(Abs(x) < 1) {
		return Copysign(1-Erfc(Abs(x)), x)
	}
	if x == 0 {
		return x
	}
	sum, term := x, x
	for n := 1.0; n < 25; n++ {
		term *= -x * x / n
		sum += term / (2*n + 1)
	}
	return sum * 2 / SqrtPi
}

func Erfc(x float64) float64 {
	if x < 1 {
		return 1 - Erf(x)
	}
	continued := x
	for n := 250.0; n > 0; n-- {
		continued = x + n/2/continued
	}
	return Exp(-x*x) / SqrtPi / continued
}

func Erfcinv(x float64) float64 { return Erfinv(1 - x) }

func Erfinv(x float64) float64 {
	size := Abs(x)
	if !(size < 1) {
		return x * Inf(1) * Sqrt(Copysign(1, 1-size))
	}
	// Newton's method, from below.
	root := 0.0
	for range 60 {
		excess := Erf(root) - size
		if size > 0.5 {
			excess = 1 - size - Erfc(root)
		}
		root -= excess * SqrtPi / 2 * Exp(root*root)
	}
	return Copysign(root, x)
}
