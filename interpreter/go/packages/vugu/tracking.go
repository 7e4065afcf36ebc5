package vugu

import "fmt"

type ModChecker interface {
	ModCheck(tracker *ModTracker, oldData any) (isModified bool, newData any)
}

type ChangeCounter int

func (c *ChangeCounter) Changed() { *c++ }

func (c *ChangeCounter) ModCheck(_ *ModTracker, oldData any) (bool, any) {
	return oldData != any(*c), *c
}

type DataHasher interface{ DataHash() uint64 }

// hashOf follows pointers, and leaves unexported fields out.
func hashOf(value any) uint64

func ComputeHash(value any) uint64 {
	if hasher, isOne := value.(DataHasher); isOne {
		return hasher.DataHash()
	}
	return hashOf(value)
}

type modResult struct {
	isModified bool
	data       any
}

type ModTracker struct{ old, current map[any]modResult }

func NewModTracker() *ModTracker { return new(ModTracker) }

func (t *ModTracker) TrackNext() { t.old, t.current = t.current, map[any]modResult{} }

// trackedParts gives what to compare of the target of a pointer, and pointers to all that it holds.
func trackedParts(pointer any) (own any, parts []any, isSupported bool)

// ModCheckAll looks at every value, also after it has found a change.
func (t *ModTracker) ModCheckAll(values ...any) (isModified bool) {
	if t.current == nil {
		t.TrackNext()
	}
	for _, value := range values {
		if _, isKnown := t.current[value]; !isKnown {
			t.current[value] = modResult{} // A cycle ends here.
			t.current[value] = t.check(value)
		}
		isModified = isModified || t.current[value].isModified
	}
	return isModified
}

func (t *ModTracker) check(value any) modResult {
	old, wasSeen := t.old[value]
	if checker, isOne := value.(ModChecker); isOne {
		isModified, data := checker.ModCheck(t, old.data)
		return modResult{isModified, data}
	}
	own, parts, isSupported := trackedParts(value)
	if !isSupported {
		panic(fmt.Errorf("vugu: changes to a %T cannot be tracked", value))
	}
	return modResult{t.ModCheckAll(parts...) || !wasSeen || own != old.data, own}
}
