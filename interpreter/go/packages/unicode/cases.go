package unicode

type CaseRange struct {
	Lo, Hi uint32
	Delta  [MaxCase]rune
}

type SpecialCase []CaseRange

var TurkishCase = SpecialCase{
	{'I', 'I', [MaxCase]rune{LowerCase: 'ı' - 'I'}},
	{'i', 'i', [MaxCase]rune{UpperCase: 'İ' - 'i', TitleCase: 'İ' - 'i'}},
}

var AzeriCase = TurkishCase

func (special SpecialCase) to(wanted int, r rune) rune {
	for _, span := range special {
		if first := rune(span.Lo); r >= first && r <= rune(span.Hi) {
			if span.Delta[wanted] == UpperLower {
				return r - (r-first)%2 + rune(wanted%2)
			}
			return r + span.Delta[wanted]
		}
	}
	return To(wanted, r)
}

func (special SpecialCase) ToUpper(r rune) rune { return special.to(UpperCase, r) }
func (special SpecialCase) ToLower(r rune) rune { return special.to(LowerCase, r) }
func (special SpecialCase) ToTitle(r rune) rune { return special.to(TitleCase, r) }

// No later rune has a case.
const lastCased = 0x1e943

var CaseRanges = func() (ranges []CaseRange) {
	for r := range rune(lastCased + 1) {
		delta := [MaxCase]rune{ToUpper(r) - r, ToLower(r) - r, ToTitle(r) - r}
		if last := len(ranges) - 1; last >= 0 && rune(ranges[last].Hi) == r-1 && ranges[last].Delta == delta {
			ranges[last].Hi++
		} else if delta != [MaxCase]rune{} {
			ranges = append(ranges, CaseRange{uint32(r), uint32(r), delta})
		}
	}
	return
}()

// foldingInto gives the runes that are not in a table, and differ only in case from one that is.
func foldingInto(ranges *RangeTable) *RangeTable {
	var found []rune
	for r := range rune(lastCased + 1) {
		for other := SimpleFold(r); other != r && !Is(ranges, r); other = SimpleFold(other) {
			if Is(ranges, other) {
				found = append(found, r)
				break
			}
		}
	}
	return tableOf(found)
}

var FoldCategory = map[string]*RangeTable{
	"L": foldingInto(L), "Ll": foldingInto(Ll), "Lt": foldingInto(Lt), "Lu": foldingInto(Lu),
	"M": foldingInto(M), "Mn": foldingInto(Mn),
}

var FoldScript = map[string]*RangeTable{
	"Common": foldingInto(Common), "Greek": foldingInto(Greek), "Inherited": foldingInto(Inherited),
}
