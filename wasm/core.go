//go:build js && wasm && !markdown

package main

import (
	"context"
	"runtime"

	"parikh/core/api"
)

func newAnswerer() answerer {
	// On a small heap the collector would run, on the one thread, several times for each keystroke.
	ballast := make([]byte, 32<<20)
	session := api.NewSession()
	return func(ctx context.Context, method string, params, body []byte, progress func([]byte)) []byte {
		defer runtime.KeepAlive(ballast)
		return session.Call(ctx, method, params, body, progress)
	}
}
