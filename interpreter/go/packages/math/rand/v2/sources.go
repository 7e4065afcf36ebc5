package rand

import (
	"encoding/binary"
	"errors"
	"math/bits"
)

var big, little = binary.BigEndian, binary.LittleEndian

// PCG is O'Neill's generator with 128 bits of state and the DXSM output.
type PCG struct{ high, low uint64 }

func NewPCG(high, low uint64) *PCG   { return &PCG{high, low} }
func (p *PCG) Seed(high, low uint64) { *p = PCG{high, low} }

func (p *PCG) Uint64() uint64 {
	const factorHigh, factorLow = 0x2360ed051fc65da4, 0x4385df649fccf645
	const addendHigh, addendLow = 0x5851f42d4c957f2d, 0x14057b7ef767814f
	overflow, product := bits.Mul64(p.low, factorLow)
	low, carry := bits.Add64(product, addendLow, 0)
	p.Seed(overflow+p.high*factorLow+p.low*factorHigh+addendHigh+carry, low)
	mixed := (p.high ^ p.high>>32) * 0xda942042e4dd58b5
	return (mixed ^ mixed>>48) * (low | 1)
}

func (p *PCG) MarshalBinary() ([]byte, error) {
	return big.AppendUint64(big.AppendUint64([]byte("pcg:"), p.high), p.low), nil
}

func (p *PCG) UnmarshalBinary(data []byte) error {
	if len(data) != 20 || string(data[:4]) != "pcg:" {
		return errors.New("invalid PCG encoding")
	}
	p.Seed(big.Uint64(data[4:]), big.Uint64(data[12:]))
	return nil
}

// ChaCha8 follows C2SP's chacha8rand. Each key gives 1024 bytes, whose last 32 are the next key.
type ChaCha8 struct {
	key    [32]byte
	stream []byte
	// How many words of the stream are used, and what Read has left of one.
	used  int
	spare []byte
}

const wordsPerKey = 124

func NewChaCha8(seed [32]byte) *ChaCha8 { return &ChaCha8{key: seed} }
func (c *ChaCha8) Seed(seed [32]byte)   { *c = ChaCha8{key: seed} }

func quarterRound(x *[16]uint32, a, b, c, d int) {
	step := func(sum, addend, mixed, rotation int) {
		x[sum] += x[addend]
		x[mixed] = bits.RotateLeft32(x[mixed]^x[sum], rotation)
	}
	step(a, b, d, 16)
	step(c, d, b, 12)
	step(a, b, d, 8)
	step(c, d, b, 7)
}

func streamOf(key *[32]byte) []byte {
	stream := make([]byte, 1024)
	for block := range 16 {
		var keyWords [16]uint32
		for index := range 8 {
			keyWords[4+index] = little.Uint32(key[4*index:])
		}
		x := keyWords
		x[0], x[1], x[2], x[3], x[12] = 0x61707865, 0x3320646e, 0x79622d32, 0x6b206574, uint32(block)
		for round := range 8 {
			for column, slant := 0, round%2; column < 4; column++ {
				quarterRound(&x, column, 4+(column+slant)%4, 8+(column+2*slant)%4, 12+(column+3*slant)%4)
			}
		}
		// The words of four blocks take turns.
		for index, word := range x {
			little.PutUint32(stream[block/4*256+index*16+block%4*4:], word+keyWords[index])
		}
	}
	return stream
}

func (c *ChaCha8) nextWord() []byte {
	if c.stream == nil {
		c.stream = streamOf(&c.key)
	}
	if c.used == wordsPerKey {
		c.key, c.used = [32]byte(c.stream[8*wordsPerKey:]), 0
		c.stream = streamOf(&c.key)
	}
	c.used++
	return c.stream[8*c.used-8 : 8*c.used]
}

func (c *ChaCha8) Uint64() uint64 { return little.Uint64(c.nextWord()) }

func (c *ChaCha8) Read(p []byte) (int, error) {
	for rest := p; len(rest) > 0; {
		if len(c.spare) == 0 {
			c.spare = c.nextWord()
		}
		count := copy(rest, c.spare)
		rest, c.spare = rest[count:], c.spare[count:]
	}
	return len(p), nil
}

func (c *ChaCha8) MarshalBinary() (data []byte, err error) {
	if len(c.spare) > 0 {
		data = append(append([]byte("readbuf:"), byte(len(c.spare))), c.spare...)
	}
	return append(big.AppendUint64(append(data, "chacha8:"...), uint64(c.used)), c.key[:]...), nil
}

func (c *ChaCha8) UnmarshalBinary(data []byte) error {
	var spare []byte
	if len(data) > 48 && string(data[:8]) == "readbuf:" && data[8] <= 8 {
		spare, data = append(spare, data[9:9+data[8]]...), data[9+data[8]:]
	}
	if len(data) != 48 || string(data[:8]) != "chacha8:" || big.Uint64(data[8:]) > wordsPerKey {
		return errors.New("invalid ChaCha8 encoding")
	}
	*c = ChaCha8{key: [32]byte(data[16:]), used: int(big.Uint64(data[8:])), spare: spare}
	return nil
}
