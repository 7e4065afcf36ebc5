package errors

var ErrUnsupported = New("unsupported operation")

type errorString struct{ s string }

func (e *errorString) Error() string { return e.s }

func New(text string) error { return &errorString{text} }

type joinError struct{ errs []error }

func (e *joinError) Unwrap() []error { return e.errs }

func (e *joinError) Error() string {
	text := e.errs[0].Error()
	for _, err := range e.errs[1:] {
		text += "\n" + err.Error()
	}
	return text
}

func Join(errs ...error) error {
	var present []error
	for _, err := range errs {
		if err != nil {
			present = append(present, err)
		}
	}
	if present == nil {
		return nil
	}
	return &joinError{present}
}

func Unwrap(err error) error {
	if wrapper, ok := err.(interface{ Unwrap() error }); ok {
		return wrapper.Unwrap()
	}
	return nil
}

// search goes through err and all that it wraps, depth first.
func search(err error, matches func(error) bool) bool {
	for ; err != nil; err = Unwrap(err) {
		if matches(err) {
			return true
		}
		if group, ok := err.(interface{ Unwrap() []error }); ok {
			for _, member := range group.Unwrap() {
				if search(member, matches) {
					return true
				}
			}
		}
	}
	return false
}

func Is(err, target error) bool {
	if target == nil {
		return err == nil
	}
	return search(err, func(err error) bool {
		if canCompare(target) && err == target {
			return true
		}
		judge, ok := err.(interface{ Is(error) bool })
		return ok && judge.Is(target)
	})
}

func As(err error, target any) bool {
	if err != nil {
		checkTarget(target)
	}
	return search(err, func(err error) bool {
		if storeIfFitting(target, err) {
			return true
		}
		judge, ok := err.(interface{ As(any) bool })
		return ok && judge.As(target)
	})
}

func canCompare(err error) bool
func checkTarget(target any)
func storeIfFitting(target any, err error) bool
