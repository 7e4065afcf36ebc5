package fmt

import "io"

func categoryOf(target any) string
func kindOf(target any) string
func storeText(target any, text string)
func storeBoolean(target any, truth bool)
func storeNumber(target any, text string, base int) (failure string)
func unquotePrefix(text string) (value string, length int)

func isAmong(r rune, choices string) bool {
	for _, choice := range choices {
		if r == choice {
			return true
		}
	}
	return false
}

func digitValue(r rune) int {
	if r >= '0' && r <= '9' {
		return int(r - '0')
	} else if lower := r | 0x20; lower >= 'a' && lower <= 'f' {
		return int(lower-'a') + 10
	}
	return 16
}

func isDigit(r rune, base int) bool { return digitValue(r) < base }

func (s *scanner) scanValue(target any, verb rune) {
	if custom, ok := target.(Scanner); ok {
		if err := custom.Scan(s, verb); err == io.EOF {
			panic(scanFailure{io.ErrUnexpectedEOF})
		} else if err != nil {
			panic(scanFailure{err})
		}
		return
	}
	failure := ""
	switch category := categoryOf(target); category {
	case "bool":
		s.begin(verb, "tv", "boolean")
		storeBoolean(target, s.boolean())
	case "int", "uint":
		s.begin(verb, "bcdoUxXv", "integer")
		text, base := s.integer(verb, category == "int")
		failure = storeNumber(target, text, base)
	case "float":
		s.begin(verb, "beEfFgGv", kindOf(target))
		failure = storeNumber(target, s.float(), 10)
	case "string":
		s.begin(verb, "sqxXv", "string")
		storeText(target, s.text(verb))
	default:
		failure = category
	}
	if failure != "" {
		fail(failure)
	}
}

func (s *scanner) begin(verb rune, allowed, what string) {
	if !isAmong(verb, allowed) {
		fail("bad verb '%" + string(verb) + "' for " + what)
	}
	if verb != 'c' {
		s.SkipSpace()
	}
	if s.peek() == endOfInput {
		panic(scanFailure{io.EOF})
	}
}

// spell takes as much of a word as is there, in either case.
func (s *scanner) spell(word string) (taken string) {
	for _, letter := range word {
		if s.peek()|0x20 != letter {
			break
		}
		taken += string(s.take())
	}
	return
}

func (s *scanner) boolean() bool {
	for _, word := range []string{"true", "false"} {
		if taken := s.spell(word); len(taken) == 1 || len(taken) == len(word) {
			return word == "true"
		} else if taken != "" {
			fail("syntax error scanning boolean")
		}
	}
	return s.take() == '1'
}

func (s *scanner) digits(base int, allowsUnderscores bool) string {
	return s.takeWhile(func(r rune) bool { return isDigit(r, base) || allowsUnderscores && r == '_' })
}

func (s *scanner) integer(verb rune, isSigned bool) (text string, base int) {
	if verb == 'c' {
		return Sprint(s.take()), 10
	}
	if verb == 'U' && s.accept("U")+s.accept("+") != "U+" {
		fail("bad unicode format ")
	}
	if isSigned {
		text = s.accept("+-")
	}
	bases := map[rune]int{'b': 2, 'o': 8, 'd': 10, 'v': 10, 'x': 16, 'u': 16}
	base = bases[verb|0x20]
	if verb == 'v' && s.accept("0") != "" {
		letter := s.accept("bBoOxX")
		if base = 8; letter != "" {
			base = bases[rune(letter[0]|0x20)]
		}
		return text + "0" + letter + s.digits(base, true), 0
	}
	digits := s.digits(base, verb == 'v')
	if digits == "" && s.peek() == endOfInput {
		panic(scanFailure{io.EOF})
	} else if digits == "" {
		fail("expected integer")
	} else if verb == 'v' {
		base = 0
	}
	return text + digits, base
}

func (s *scanner) float() string {
	text := s.accept("+-")
	if word := s.spell("nan") + s.spell("inf"); word != "" {
		return text + word
	}
	base, exponents := 10, "eEpP"
	if zero := s.accept("0"); zero != "" {
		if text += zero; s.accept("xX") != "" {
			text, base, exponents = text+"x", 16, "pP"
		}
	}
	text += s.digits(base, true) + s.accept(".") + s.digits(base, true)
	if letter := s.accept(exponents); letter != "" {
		text += letter + s.accept("+-") + s.digits(10, true)
	}
	return text
}

func (s *scanner) text(verb rune) string {
	switch verb {
	case 'q':
		return s.quoted()
	case 'x', 'X':
		digits := s.digits(16, false)
		if digits == "" {
			fail("no hex data for %x string")
		} else if len(digits)%2 != 0 {
			fail("illegal hex digit")
		}
		decoded := make([]byte, len(digits)/2)
		for index, digit := range digits {
			decoded[index/2] = decoded[index/2]<<4 | byte(digitValue(digit))
		}
		return string(decoded)
	}
	return s.takeWhile(func(r rune) bool { return !isSpace(r) })
}

func (s *scanner) quoted() string {
	mark := s.accept("\"`")
	if mark == "" {
		fail("expected quoted string")
	}
	literal := mark
	for s.accept(mark) == "" {
		r := s.take()
		if r == endOfInput {
			panic(scanFailure{io.ErrUnexpectedEOF})
		}
		if literal += string(r); r == '\\' && mark != "`" {
			literal += string(s.take())
		}
	}
	value, length := unquotePrefix(literal + mark)
	if length == 0 {
		fail("invalid syntax")
	}
	return value
}
