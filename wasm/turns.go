//go:build js && wasm

package main

import (
	"context"
	"time"
)

// turnLength is how long a search keeps the worker from its messages, and so from Stop.
const turnLength = 8 * time.Millisecond

// turns lets searches share the worker's one thread with its event loop and with each other.
type turns struct {
	// askForTurn has the event loop call grant, after the messages that are already waiting.
	askForTurn func()
	waiting    []chan struct{}
}

// A turnContext gives way whenever it is polled after its turn has ended. Every search polls its
// context, so none of them has to know about the browser.
type turnContext struct {
	context.Context
	turns *turns
	began time.Time
}

func (t *turns) begin(ctx context.Context) context.Context { return &turnContext{ctx, t, time.Now()} }

func (t *turns) grant() {
	close(t.waiting[0])
	t.waiting = t.waiting[1:]
}

func (c *turnContext) Err() error {
	if c.Context.Err() == nil && time.Since(c.began) > turnLength {
		granted := make(chan struct{})
		c.turns.waiting = append(c.turns.waiting, granted)
		c.turns.askForTurn()
		<-granted
		c.began = time.Now()
	}
	return c.Context.Err()
}
