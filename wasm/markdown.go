//go:build js && wasm && markdown

package main

import (
	"context"
	"encoding/json"

	"parikh/core/api/markdown"
)

func newAnswerer() answerer {
	return func(_ context.Context, _ string, _, body []byte, _ func([]byte)) []byte {
		html, err := markdown.HTML(string(body))
		reply := map[string]any{"result": html}
		if err != nil {
			reply = map[string]any{"error": map[string]any{"line": 0, "message": err.Error()}}
		}
		encoded, _ := json.Marshal(reply) // Strings and integers always marshal.
		return encoded
	}
}
