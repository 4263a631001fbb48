package api

import (
	"encoding/json"

	"parikh/core/internal/link"
)

// EncodeLink returns the fragment, from its "#" on, that opens a source in the page.
func EncodeLink(source Source) (string, error) {
	return link.Encode(link.State{
		Text: source.Text, Name: source.Name, Format: source.Format, Start: source.Start, Choices: source.Choices,
	})
}

// DecodeLink opens a link or its fragment: ours, Grammophone's or BNF Playground's. It returns the
// grammar's source, and all that the link holds as JSON.
func DecodeLink(address string) (Source, json.RawMessage, error) {
	state, err := link.Decode(address)
	if err != nil {
		return Source{}, nil, err
	}
	whole, err := json.Marshal(state)
	return Source{state.Text, state.Name, state.Format, state.Start, state.Choices}, whole, err
}
