// Runs each workload once, and prints its name, its milliseconds and a checksum.
package main

import (
	"encoding/json"
	"fmt"
	"math"
	"sort"
	"strconv"
	"strings"
	"time"
)

type random struct{ state int }

func (r *random) below(limit int) int {
	r.state = r.state * 48271 % 2147483647
	return r.state % limit
}

func integers() (checksum int) {
	composite := make([]bool, 4_000_000)
	for n := 2; n < len(composite); n++ {
		if !composite[n] {
			checksum += n
			for multiple := 2 * n; multiple < len(composite); multiple += n {
				composite[multiple] = true
			}
		}
	}
	for start := 1; start < 100_000; start++ {
		for n := start; n != 1; checksum++ {
			if n%2 == 0 {
				n /= 2
			} else {
				n = 3*n + 1
			}
		}
	}
	return
}

func floats() (checksum int) {
	const size = 600
	for row := 0; row < size; row++ {
		for column := 0; column < size; column++ {
			x, y := 0.0, 0.0
			for step := 0; step < 200 && x*x+y*y < 4; step++ {
				x, y = x*x-y*y+float64(column)*3/size-2, 2*x*y+float64(row)*2/size-1
			}
			checksum += int(math.Sqrt(x*x + y*y))
		}
	}
	return
}

type vector struct{ x, y float64 }

func (v vector) plus(w vector) vector { return vector{v.x + w.x, v.y + w.y} }

type particle struct {
	position, velocity vector
	bounces            int
}

func structs() (checksum int) {
	var particles []particle
	for i := 0; i < 10_000; i++ {
		particles = append(particles, particle{velocity: vector{float64(i % 7), float64(i % 5)}})
	}
	for step := 0; step < 500; step++ {
		for i := range particles {
			p := &particles[i]
			if p.position = p.position.plus(p.velocity); math.Abs(p.position.x) > 100 {
				p.velocity.x = -p.velocity.x
				p.bounces++
			}
		}
		for _, p := range particles {
			checksum += p.bounces
		}
	}
	return
}

func maps() int {
	numbers, words, source := map[int]int{}, map[string]int{}, random{1}
	for i := 0; i < 1_000_000; i++ {
		numbers[source.below(50_000)] += i
		words["w"+strconv.Itoa(source.below(5_000))]++
	}
	return len(numbers) + words["w7"]
}

func texts() (checksum int) {
	for round := 0; round < 200; round++ {
		var text strings.Builder
		for i := 0; i < 2_000; i++ {
			text.WriteString("item ")
			text.WriteString(strconv.Itoa(i))
			text.WriteByte(',')
		}
		for _, part := range strings.Split(strings.ToUpper(text.String()), ",") {
			checksum += len(strings.TrimPrefix(part, "ITEM"))
		}
	}
	return
}

type record struct {
	ID    int      `json:"id"`
	Name  string   `json:"name"`
	Score float64  `json:"score"`
	Tags  []string `json:"tags,omitempty"`
}

func records(count int) (all []record) {
	source := random{7}
	for i := 0; i < count; i++ {
		name := "user " + strconv.Itoa(source.below(1e6))
		all = append(all, record{i, name, float64(source.below(1e4)) / 8, []string{"red", "green"}})
	}
	return
}

func sorting() int {
	numbers, source := make([]int, 300_000), random{3}
	for i := range numbers {
		numbers[i] = source.below(1e9)
	}
	sort.Ints(numbers)
	all := records(50_000)
	sort.Slice(all, func(i, j int) bool { return all[i].Name < all[j].Name })
	return numbers[1000] + len(all[1000].Name)
}

func jsonRoundTrips() (checksum int) {
	all := records(1_000)
	for round := 0; round < 40; round++ {
		data, _ := json.Marshal(all)
		var back []record
		json.Unmarshal(data, &back)
		checksum += len(data) + back[round].ID
	}
	return
}

func formatting() (checksum int) {
	for i := 0; i < 200_000; i++ {
		checksum += len(fmt.Sprintf("%s #%d costs %.2f (%v)", "item", i, float64(i)/7, i%2 == 0))
	}
	return
}

type shape interface{ area() float64 }
type square struct{ side float64 }
type circle struct{ radius float64 }

func (s square) area() float64  { return s.side * s.side }
func (c *circle) area() float64 { return math.Pi * c.radius * c.radius }

func interfaceCalls() int {
	var shapes []shape
	for i := 0; i < 500; i++ {
		shapes = append(shapes, square{float64(i)}, &circle{float64(i)})
	}
	total := 0.0
	for round := 0; round < 10_000; round++ {
		for _, each := range shapes {
			total += each.area()
		}
	}
	return int(total / 1e6)
}

func channels() (checksum int) {
	jobs, results := make(chan int, 16), make(chan int)
	for worker := 0; worker < 4; worker++ {
		go func() {
			for job := range jobs {
				results <- job % 10
			}
		}()
	}
	go func() {
		for job := 0; job < 300_000; job++ {
			jobs <- job
		}
		close(jobs)
	}()
	for job := 0; job < 300_000; job++ {
		checksum += <-results
	}
	return
}

// The worst case: every value needs all 64 bits.
func hashing() int {
	hash := uint64(14695981039346656037)
	for i := 0; i < 1_000_000; i++ {
		hash = (hash ^ uint64(i&255)) * 1099511628211
	}
	return int(hash >> 40)
}

func measure(name string, work func() int) {
	start := time.Now()
	checksum := work()
	fmt.Printf("%s\t%f\t%d\n", name, time.Since(start).Seconds()*1000, checksum)
}

func main() {
	measure("Integer loops", integers)
	measure("Float loops", floats)
	measure("Structs in slices", structs)
	measure("Maps", maps)
	measure("String building", texts)
	measure("Sorting", sorting)
	measure("JSON", jsonRoundTrips)
	measure("Sprintf", formatting)
	measure("Interface calls", interfaceCalls)
	measure("Channels", channels)
	measure("64-bit hashing", hashing)
}
