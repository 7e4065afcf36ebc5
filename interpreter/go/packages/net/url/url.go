package url

import (
	"path"
	"strings"
)

type Userinfo struct {
	name, password string
	hasPassword    bool
}

func User(name string) *Userinfo                   { return &Userinfo{name: name} }
func UserPassword(name, password string) *Userinfo { return &Userinfo{name, password, true} }

func (u *Userinfo) orEmpty() *Userinfo {
	if u == nil {
		return User("")
	}
	return u
}

func (u *Userinfo) Username() string         { return u.orEmpty().name }
func (u *Userinfo) Password() (string, bool) { return u.orEmpty().password, u.orEmpty().hasPassword }

func (u *Userinfo) String() string {
	text := inUserinfo.escape(u.Username())
	if password, hasOne := u.Password(); hasOne {
		text += ":" + inUserinfo.escape(password)
	}
	return text
}

type URL struct {
	Scheme      string
	Opaque      string
	User        *Userinfo
	Host        string
	Path        string
	RawPath     string
	OmitHost    bool
	ForceQuery  bool
	RawQuery    string
	Fragment    string
	RawFragment string
}

func (u *URL) IsAbs() bool             { return u.Scheme != "" }
func (u *URL) EscapedFragment() string { return inFragment.encode(u.Fragment, u.RawFragment) }

func (u *URL) EscapedPath() string {
	if u.Path == "*" && u.RawPath == "" {
		return u.Path
	}
	return inPath.encode(u.Path, u.RawPath)
}

func (u *URL) Query() Values {
	values, _ := ParseQuery(u.RawQuery)
	return values
}

func (u *URL) portWithColon() string {
	if colon := strings.LastIndex(u.Host, ":"); colon >= 0 && isPort(u.Host[colon:]) {
		return u.Host[colon:]
	}
	return ""
}

func (u *URL) Port() string { return strings.TrimPrefix(u.portWithColon(), ":") }

func (u *URL) Hostname() string {
	name := strings.TrimSuffix(u.Host, u.portWithColon())
	if strings.HasPrefix(name, "[") && strings.HasSuffix(name, "]") {
		return name[1 : len(name)-1]
	}
	return name
}

func (u *URL) queryWithMark() string {
	if u.RawQuery == "" && !u.ForceQuery {
		return ""
	}
	return "?" + u.RawQuery
}

func (u *URL) authorityAndPath() string {
	path, authority := u.EscapedPath(), inHost.escape(u.Host)
	if u.User != nil {
		authority = u.User.String() + "@" + authority
	}
	switch {
	case u.Host != "" && path != "" && path[0] != '/':
		return "//" + authority + "/" + path
	case authority != "" || u.IsAbs() && !u.OmitHost && path != "":
		return "//" + authority + path
	case !u.IsAbs() && hasColonInFirstSegment(path):
		return "./" + path
	}
	return path
}

func (u *URL) String() string {
	text := u.Opaque
	if text == "" {
		text = u.authorityAndPath()
	}
	if text += u.queryWithMark(); u.IsAbs() {
		text = u.Scheme + ":" + text
	}
	if u.Fragment != "" {
		text += "#" + u.EscapedFragment()
	}
	return text
}

func (u *URL) Redacted() string {
	if u == nil {
		return ""
	}
	shown := *u
	if _, hasPassword := u.User.Password(); hasPassword {
		shown.User = UserPassword(u.User.name, "xxxxx")
	}
	return shown.String()
}

func (u *URL) RequestURI() string {
	target := u.Opaque
	switch {
	case strings.HasPrefix(target, "//"):
		target = u.Scheme + ":" + target
	case target == "" && u.Path == "":
		target = "/"
	case target == "":
		target = u.EscapedPath()
	}
	return target + u.queryWithMark()
}

func (u *URL) MarshalBinary() ([]byte, error) { return []byte(u.String()), nil }

func (u *URL) UnmarshalBinary(text []byte) error {
	parsed, err := Parse(string(text))
	if err == nil {
		*u = *parsed
	}
	return err
}

func (u *URL) setEscapedPath(escaped string) {
	if plain, raw, err := inPath.decode(escaped); err == nil {
		u.Path, u.RawPath = plain, raw
	}
}

// Unlike path.Clean, this keeps empty segments and a last slash.
func withoutDots(path string) string {
	if path == "" {
		return ""
	}
	var kept []string
	segments := strings.Split(path, "/")
	for index, segment := range segments {
		if segment == ".." {
			kept = kept[:max(0, len(kept)-1)]
		}
		if segment != "." && segment != ".." {
			kept = append(kept, segment)
		} else if index == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	return "/" + strings.TrimPrefix(strings.Join(kept, "/"), "/")
}

func (u *URL) ResolveReference(reference *URL) *URL {
	resolved, target := *reference, reference.EscapedPath()
	if !reference.IsAbs() {
		resolved.Scheme = u.Scheme
	}
	if reference.IsAbs() || reference.Host != "" || reference.User != nil {
		resolved.setEscapedPath(withoutDots(target))
		return &resolved
	}
	if reference.Opaque != "" {
		resolved.Path = ""
		return &resolved
	}
	if target == "" && reference.queryWithMark() == "" {
		if resolved.RawQuery = u.RawQuery; reference.Fragment == "" {
			resolved.Fragment, resolved.RawFragment = u.Fragment, u.RawFragment
		}
	}
	if target == "" && u.Opaque != "" {
		resolved.Opaque = u.Opaque
		return &resolved
	}
	if folder, _ := path.Split(u.EscapedPath()); target == "" {
		target = u.EscapedPath()
	} else if target[0] != '/' {
		target = folder + target
	}
	resolved.Host, resolved.User = u.Host, u.User
	resolved.setEscapedPath(withoutDots(target))
	return &resolved
}

func (u *URL) Parse(text string) (*URL, error) {
	reference, err := Parse(text)
	if err != nil {
		return nil, err
	}
	return u.ResolveReference(reference), nil
}

func (u *URL) JoinPath(parts ...string) *URL {
	parts = append([]string{u.EscapedPath()}, parts...)
	joined := path.Clean("/" + strings.Join(parts, "/"))
	if !path.IsAbs(parts[0]) {
		joined = joined[1:]
	}
	if parts[0] = "/" + parts[0]; strings.HasSuffix(parts[len(parts)-1], "/") {
		joined = strings.TrimSuffix(joined, "/") + "/"
	}
	result := *u
	result.setEscapedPath(joined)
	return &result
}

func JoinPath(base string, parts ...string) (string, error) {
	u, err := Parse(base)
	if err != nil {
		return "", err
	}
	return u.JoinPath(parts...).String(), nil
}
