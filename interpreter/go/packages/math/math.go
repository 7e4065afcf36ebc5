package math

const (
	E       = 2.71828182845904523536028747135266249775724709369995957496696763
	Pi      = 3.14159265358979323846264338327950288419716939937510582097494459
	Phi     = 1.61803398874989484820458683436563811772030917980576286213544862
	Sqrt2   = 1.41421356237309504880168872420969807856967187537694807317667974
	SqrtE   = 1.64872127070012814684865078781416357165377610071014801157507931
	SqrtPi  = 1.77245385090551602729816748334114518279754945612238712821380779
	SqrtPhi = 1.27201964951406896425242246173749149171560804184009624861664038
	Ln2     = 0.69314718055994530941723212145817656807550013436025525412068001
	Ln10    = 2.30258509299404568401799145468436420760110148862877297603332790
	Log2E   = 1 / Ln2
	Log10E  = 1 / Ln10
)

const (
	MaxFloat32             = 0x1.fffffep127
	MaxFloat64             = 0x1.fffffffffffffp1023
	SmallestNonzeroFloat32 = 0x1p-149
	SmallestNonzeroFloat64 = 0x1p-1074

	MinInt, MaxInt, MaxUint       = -1 << 63, 1<<63 - 1, 1<<64 - 1
	MinInt8, MaxInt8, MaxUint8    = -1 << 7, 1<<7 - 1, 1<<8 - 1
	MinInt16, MaxInt16, MaxUint16 = -1 << 15, 1<<15 - 1, 1<<16 - 1
	MinInt32, MaxInt32, MaxUint32 = -1 << 31, 1<<31 - 1, 1<<32 - 1
	MinInt64, MaxInt64, MaxUint64 = -1 << 63, 1<<63 - 1, 1<<64 - 1
)

func Abs(x float64) float64
func Acos(x float64) float64
func Acosh(x float64) float64
func Asin(x float64) float64
func Asinh(x float64) float64
func Atan(x float64) float64
func Atanh(x float64) float64
func Cbrt(x float64) float64
func Ceil(x float64) float64
func Cos(x float64) float64
func Cosh(x float64) float64
func Exp(x float64) float64
func Expm1(x float64) float64
func Floor(x float64) float64
func Log(x float64) float64
func Log10(x float64) float64
func Log1p(x float64) float64
func Log2(x float64) float64
func Sin(x float64) float64
func Sinh(x float64) float64
func Sqrt(x float64) float64
func Tan(x float64) float64
func Tanh(x float64) float64
func Trunc(x float64) float64
func Atan2(y, x float64) float64
func Hypot(x, y float64) float64
func Mod(x, y float64) float64
func Pow(x, y float64) float64
func Pow10(n int) float64
func FMA(x, y, z float64) float64
func Inf(sign int) float64
func NaN() float64
func Signbit(x float64) bool
func Float32bits(x float32) uint32
func Float32frombits(bits uint32) float32
func Float64bits(x float64) uint64
func Float64frombits(bits uint64) float64

func IsNaN(x float64) bool { return x != x }
func IsInf(x float64, sign int) bool {
	return x > MaxFloat64 && sign >= 0 || x < -MaxFloat64 && sign <= 0
}
func isFinite(x float64) bool { return Abs(x) <= MaxFloat64 }

func Dim(x, y float64) float64                 { return max(x-y, 0) }
func Exp2(x float64) float64                   { return Pow(2, x) }
func Sincos(x float64) (sin, cos float64)      { return Sin(x), Cos(x) }
func Modf(x float64) (whole, fraction float64) { return Trunc(x), Mod(x, 1) }

func Max(x, y float64) float64 {
	if x > MaxFloat64 || y > MaxFloat64 {
		return Inf(1)
	}
	return max(x, y)
}

func Min(x, y float64) float64 {
	if x < -MaxFloat64 || y < -MaxFloat64 {
		return Inf(-1)
	}
	return min(x, y)
}

func Copysign(x, sign float64) float64 {
	if Signbit(sign) {
		return -Abs(x)
	}
	return Abs(x)
}

func Round(x float64) float64 {
	if Abs(x-Trunc(x)) >= 0.5 {
		return Trunc(x) + Copysign(1, x)
	}
	return Trunc(x)
}

func RoundToEven(x float64) float64 {
	if Abs(x-Trunc(x)) == 0.5 {
		return 2 * Round(x/2)
	}
	return Round(x)
}

func Remainder(x, y float64) float64 {
	size := Abs(y)
	rest := Mod(Abs(x), 2*size)
	if 2*rest > size {
		if rest -= size; 2*rest >= size {
			rest -= size
		}
	}
	return rest * Copysign(1, x)
}

func Frexp(x float64) (fraction float64, exponent int) {
	if x == 0 || !isFinite(x) {
		return x, 0
	}
	// The logarithm may be rounded up to a whole number.
	exponent = int(Floor(Log2(Abs(x)))) + 1
	if fraction = Ldexp(x, -exponent); Abs(fraction) < 0.5 {
		return 2 * fraction, exponent - 1
	}
	return
}

func Ldexp(x float64, exponent int) float64 {
	// A float holds only some of the powers. The steps keep clear of the subnormals, to round once.
	exponent = max(-2200, min(exponent, 2200))
	for ; exponent > 1000; exponent -= 1000 {
		x *= 0x1p1000
	}
	for ; exponent < -1022; exponent += 969 {
		x *= 0x1p-969
	}
	return x * Pow(2, float64(exponent))
}

func Logb(x float64) float64 {
	if x == 0 || !isFinite(x) {
		return Log(Abs(x))
	}
	_, exponent := Frexp(x)
	return float64(exponent - 1)
}

func Ilogb(x float64) int {
	if !isFinite(x) {
		return MaxInt32
	}
	return int(max(Logb(x), MinInt32))
}

func Nextafter(x, y float64) float64 {
	switch {
	case x == y || IsNaN(x):
		return x
	case IsNaN(y):
		return y
	case x == 0:
		return Copysign(SmallestNonzeroFloat64, y)
	case (x < y) == (x > 0):
		return Float64frombits(Float64bits(x) + 1)
	}
	return Float64frombits(Float64bits(x) - 1)
}

func Nextafter32(x, y float32) float32 {
	switch {
	case x == y || x != x:
		return x
	case y != y:
		return y
	case x == 0:
		return float32(Copysign(SmallestNonzeroFloat32, float64(y)))
	case (x < y) == (x > 0):
		return Float32frombits(Float32bits(x) + 1)
	}
	return Float32frombits(Float32bits(x) - 1)
}
