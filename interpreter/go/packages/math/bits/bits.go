package bits

const UintSize = 64

func Len32(x uint32) int
func Add64(x, y, carry uint64) (sum, carryOut uint64)
func Sub64(x, y, borrow uint64) (difference, borrowOut uint64)
func Mul64(x, y uint64) (high, low uint64)
func Div64(high, low, y uint64) (quotient, remainder uint64)

func Len64(x uint64) int {
	if high := uint32(x >> 32); high != 0 {
		return 32 + Len32(high)
	}
	return Len32(uint32(x))
}

func OnesCount32(x uint32) (count int) {
	for ; x != 0; x &= x - 1 {
		count++
	}
	return
}

func TrailingZeros32(x uint32) int { return Len32(^x & (x - 1)) }

func TrailingZeros64(x uint64) int {
	if uint32(x) == 0 {
		return 32 + TrailingZeros32(uint32(x>>32))
	}
	return TrailingZeros32(uint32(x))
}

func ReverseBytes32(x uint32) uint32 { return x<<24 | x&0xff00<<8 | x>>8&0xff00 | x>>24 }

func Reverse32(x uint32) (reversed uint32) {
	for range 32 {
		reversed, x = reversed<<1|x&1, x>>1
	}
	return
}

func Add32(x, y, carry uint32) (sum, carryOut uint32) {
	total := uint64(x) + uint64(y) + uint64(carry)
	return uint32(total), uint32(total >> 32)
}

func Sub32(x, y, borrow uint32) (difference, borrowOut uint32) {
	total := int64(x) - int64(y) - int64(borrow)
	return uint32(total), uint32(total>>32) & 1
}

func Mul32(x, y uint32) (high, low uint32) { return uint32(uint64(x) * uint64(y) >> 32), x * y }

func Div32(high, low, y uint32) (quotient, remainder uint32) {
	// Dividing by the same, scaled up, overflows in just the cases in which this must.
	wide, _ := Div64(uint64(high)<<32|uint64(low), 0, uint64(y)<<32)
	return uint32(wide >> 32), Rem32(high, low, y)
}

func Rem32(high, low, y uint32) uint32 { return uint32((uint64(high)<<32 | uint64(low)) % uint64(y)) }

func Rem64(high, low, y uint64) uint64 {
	_, remainder := Div64(high%y, low, y)
	return remainder
}

func Rem(high, low, y uint) uint { return uint(Rem64(uint64(high), uint64(low), uint64(y))) }

func asUints(first, second uint64) (uint, uint) { return uint(first), uint(second) }

func Add(x, y, carry uint) (uint, uint)  { return asUints(Add64(uint64(x), uint64(y), uint64(carry))) }
func Sub(x, y, borrow uint) (uint, uint) { return asUints(Sub64(uint64(x), uint64(y), uint64(borrow))) }
func Mul(x, y uint) (uint, uint)         { return asUints(Mul64(uint64(x), uint64(y))) }
func Div(high, low, y uint) (uint, uint) { return asUints(Div64(uint64(high), uint64(low), uint64(y))) }

func OnesCount64(x uint64) int { return OnesCount32(uint32(x)) + OnesCount32(uint32(x>>32)) }
func Reverse64(x uint64) uint64 {
	return uint64(Reverse32(uint32(x)))<<32 | uint64(Reverse32(uint32(x>>32)))
}
func ReverseBytes64(x uint64) uint64 {
	return uint64(ReverseBytes32(uint32(x)))<<32 | uint64(ReverseBytes32(uint32(x>>32)))
}
func ReverseBytes16(x uint16) uint16 { return x<<8 | x>>8 }

func Len(x uint) int                { return Len64(uint64(x)) }
func LeadingZeros(x uint) int       { return 64 - Len(x) }
func TrailingZeros(x uint) int      { return TrailingZeros64(uint64(x)) }
func OnesCount(x uint) int          { return OnesCount64(uint64(x)) }
func Reverse(x uint) uint           { return uint(Reverse64(uint64(x))) }
func ReverseBytes(x uint) uint      { return uint(ReverseBytes64(uint64(x))) }
func RotateLeft(x uint, k int) uint { return uint(RotateLeft64(uint64(x), k)) }

func Len8(x uint8) int           { return Len32(uint32(x)) }
func TrailingZeros8(x uint8) int { return min(TrailingZeros32(uint32(x)), 8) }
func OnesCount8(x uint8) int     { return OnesCount32(uint32(x)) }
func Reverse8(x uint8) uint8     { return uint8(Reverse32(uint32(x)) >> 24) }

func Len16(x uint16) int           { return Len32(uint32(x)) }
func TrailingZeros16(x uint16) int { return min(TrailingZeros32(uint32(x)), 16) }
func OnesCount16(x uint16) int     { return OnesCount32(uint32(x)) }
func Reverse16(x uint16) uint16    { return uint16(Reverse32(uint32(x)) >> 16) }

func LeadingZeros8(x uint8) int   { return 8 - Len8(x) }
func LeadingZeros16(x uint16) int { return 16 - Len16(x) }
func LeadingZeros32(x uint32) int { return 32 - Len32(x) }
func LeadingZeros64(x uint64) int { return 64 - Len64(x) }

func RotateLeft8(x uint8, k int) uint8    { return x<<(k&7) | x>>(8-k&7) }
func RotateLeft16(x uint16, k int) uint16 { return x<<(k&15) | x>>(16-k&15) }
func RotateLeft32(x uint32, k int) uint32 { return x<<(k&31) | x>>(32-k&31) }
func RotateLeft64(x uint64, k int) uint64 { return x<<(k&63) | x>>(64-k&63) }
