package time

import "errors"

type zone struct {
	abbreviation string
	offset       int
	isSummer     bool
}

// A zoneFile has the rules of a file in the format TZif, of RFC 8536.
type zoneFile struct {
	changes []int64
	// One more than the changes: the first is what holds before them.
	zones []zone
	// What holds from the last change on, if the file tells.
	yearly *yearlyRule
}

func (f *zoneFile) at(unix int64) (z zone, start, end int64) {
	passed := 0
	for passed < len(f.changes) && f.changes[passed] <= unix {
		passed++
	}
	if z, start, end = f.zones[passed], always, forever; passed > 0 {
		start = f.changes[passed-1]
	}
	if passed < len(f.changes) {
		end = f.changes[passed]
	} else if f.yearly != nil {
		z, since, end := f.yearly.at(unix)
		return z, max(start, since), end
	}
	return
}

func (f *zoneFile) zoneAt(unix int64) zone {
	z, _, _ := f.at(unix)
	return z
}

func (f *zoneFile) offsetAt(unix int64) int          { return f.zoneAt(unix).offset }
func (f *zoneFile) abbreviationAt(unix int64) string { return f.zoneAt(unix).abbreviation }
func (f *zoneFile) isSummerAt(unix int64) bool       { return f.zoneAt(unix).isSummer }

func (f *zoneFile) periodAt(unix int64) (start, end int64) {
	_, start, end = f.at(unix)
	return
}

func LoadLocationFromTZData(name string, data []byte) (*Location, error) {
	file, rest := readZoneBlock(data, 4)
	// From version 2 on, all comes again with wider times, and then a line with the yearly rule.
	if file != nil && data[4] != 0 {
		if file, rest = readZoneBlock(rest, 8); file != nil && len(rest) > 2 {
			file.yearly = readYearlyRule(string(rest[1 : len(rest)-1]))
		}
	}
	if file == nil {
		return nil, errors.New("malformed time zone information")
	}
	return &Location{name: name, rules: file}, nil
}

// readZoneBlock gives nil for one that is malformed.
func readZoneBlock(data []byte, timeSize int) (file *zoneFile, rest []byte) {
	const headerSize, zoneSize = 44, 6
	if len(data) < headerSize || string(data[:4]) != "TZif" {
		return nil, nil
	}
	count := func(index int) int { return int(uint32(bigEndian(data[20+4*index:][:4]))) }
	unusedSize := count(0) + count(1) + count(2)*(timeSize+4)
	changeCount, zoneCount, namesSize := count(3), count(4), count(5)
	rest = data[headerSize:]
	if zoneCount == 0 || len(rest) < changeCount*(timeSize+1)+zoneCount*zoneSize+namesSize+unusedSize {
		return nil, nil
	}
	take := func(size int) (taken []byte) {
		taken, rest = rest[:size], rest[size:]
		return
	}
	file = new(zoneFile)
	for range changeCount {
		file.changes = append(file.changes, bigEndian(take(timeSize)))
	}
	indices, records, names := take(changeCount), take(zoneCount*zoneSize), string(take(namesSize))
	for _, index := range append([]byte{0}, indices...) {
		record := records[min(int(index)*zoneSize, len(records)):]
		if len(record) == 0 || int(record[5]) >= namesSize {
			return nil, nil
		}
		name, _ := span(names[record[5]:], func(c byte) bool { return c != 0 })
		file.zones = append(file.zones, zone{name, int(bigEndian(record[:4])), record[4] != 0})
	}
	return file, rest[unusedSize:]
}
