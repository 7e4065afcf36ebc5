package time

import "errors"

// The form is a version, the seconds, the nanoseconds, and the offset in minutes, which is -1 for UTC.
// Version 2 adds the seconds of an offset that has some.

func appendBigEndian(b []byte, value int64, size int) []byte {
	for size--; size >= 0; size-- {
		b = append(b, byte(value>>(8*size)))
	}
	return b
}

func bigEndian(b []byte) int64 {
	value := int64(int8(b[0]))
	for _, next := range b[1:] {
		value = value<<8 | int64(next)
	}
	return value
}

func (t Time) MarshalBinary() ([]byte, error) {
	minutes, seconds := t.offset()/60, t.offset()%60
	if minutes == -1 || minutes != int(int16(minutes)) {
		return nil, errors.New("Time.MarshalBinary: unexpected zone offset")
	}
	if t.Location() == UTC {
		minutes = -1
	}
	b := appendBigEndian(appendBigEndian([]byte{1}, t.seconds, 8), t.nanoseconds, 4)
	if b = appendBigEndian(b, int64(minutes), 2); seconds != 0 {
		b[0] = 2
		b = append(b, byte(seconds))
	}
	return b, nil
}

func (t *Time) UnmarshalBinary(b []byte) error {
	switch {
	case len(b) == 0:
		return errors.New("Time.UnmarshalBinary: no data")
	case b[0] != 1 && b[0] != 2:
		return errors.New("Time.UnmarshalBinary: unsupported version")
	case len(b) != 14+int(b[0]):
		return errors.New("Time.UnmarshalBinary: invalid length")
	}
	offset := 60 * int(bigEndian(b[13:15]))
	if b[0] == 2 {
		offset += int(int8(b[15]))
	}
	if *t = (Time{bigEndian(b[1:9]), bigEndian(b[9:13]), Local, 0}); offset == -60 {
		*t = t.UTC()
	} else if t.offset() != offset {
		*t = t.In(FixedZone("", offset))
	}
	return nil
}

func (t Time) GobEncode() ([]byte, error) { return t.MarshalBinary() }
func (t *Time) GobDecode(b []byte) error  { return t.UnmarshalBinary(b) }
