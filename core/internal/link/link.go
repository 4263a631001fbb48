package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/json"
	"errors"
	"io"
	"strings"
)

// maxBytes is the limit on any input, applied to a link after inflating it.
const maxBytes = 16 << 20

// Why a link does not open.
var (
	ErrNoGrammar = errors.New("this link holds no grammar: it should end in #v1.… or #g=…")
	ErrCutOff    = errors.New("this link was cut off: copy it again, up to its last character")
	ErrDamaged   = errors.New("this link is damaged: some of its characters were changed on the way")
	ErrTooLarge  = errors.New("a link may hold at most 16 MB once inflated, and this one holds more")
	ErrNewer     = errors.New("this link was made by a newer release of Parikh Playground")
)

// Encode returns the fragment for a state, with its leading "#".
func Encode(state State) (string, error) {
	var plain bytes.Buffer
	encoder := json.NewEncoder(&plain)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(state); err != nil {
		return "", err
	}
	if plain.Len() > maxBytes {
		return "", ErrTooLarge
	}
	var packed bytes.Buffer
	deflater, err := flate.NewWriter(&packed, flate.DefaultCompression)
	if err != nil {
		return "", err
	}
	_, err = deflater.Write(bytes.TrimSpace(plain.Bytes()))
	if err = errors.Join(err, deflater.Close()); err != nil {
		return "", err
	}
	return "#v1." + base64.RawURLEncoding.EncodeToString(packed.Bytes()), nil
}

// Decode opens a whole link, or its fragment alone: ours, Grammophone's or BNF Playground's.
func Decode(link string) (State, error) {
	address, fragment, hasFragment := strings.Cut(strings.TrimSpace(link), "#")
	if !hasFragment {
		fragment = address
	}
	if text, handWritten := strings.CutPrefix(fragment, "g="); handWritten {
		return percentEncodedGrammar(text, "")
	}
	if version, payload, _ := strings.Cut(fragment, "."); isVersion(version) {
		if version != "v1" {
			return State{}, ErrNewer
		}
		return decodeV1(payload)
	}
	return decodeForeign(address)
}

func isVersion(s string) bool {
	return len(s) > 1 && s[0] == 'v' && strings.Trim(s[1:], "0123456789") == ""
}

func decodeV1(payload string) (State, error) {
	// Mail wraps long lines, and prose leaves its punctuation after a link.
	payload = strings.Join(strings.Fields(unescape(payload)), "")
	payload = strings.TrimRight(payload, `=.,;:!?)]>"'…`)
	if len(payload)%4 == 1 {
		payload = payload[:len(payload)-1]
	}
	packed, err := base64.RawURLEncoding.DecodeString(payload)
	if err != nil {
		return State{}, ErrDamaged
	}
	plain, err := io.ReadAll(io.LimitReader(flate.NewReader(bytes.NewReader(packed)), maxBytes+1))
	switch {
	case len(plain) > maxBytes:
		return State{}, ErrTooLarge
	case errors.Is(err, io.ErrUnexpectedEOF):
		return State{}, ErrCutOff
	case err != nil:
		return State{}, ErrDamaged
	}
	var state State
	if json.Unmarshal(plain, &state) != nil {
		return State{}, ErrDamaged
	}
	return state, nil
}
