//go:build js && wasm

// Command wasm connects core/api to the page's worker. With the tag "markdown" it serves that alone.
package main

import (
	"context"
	"errors"
	"log"

	"github.com/hack-pad/safejs"
)

// An answerer is api.Session.Call, or its like.
type answerer func(ctx context.Context, method string, params, body []byte, progress func([]byte)) []byte

// A bridge passes requests from the worker script's host object to an answerer, and replies back.
type bridge struct {
	host    safejs.Value
	answer  answerer
	turns   turns
	cancels map[int]context.CancelFunc
}

func main() {
	host, err := safejs.Global().Get("parikhHost")
	if err != nil {
		log.Fatal(err)
	}
	b := &bridge{host: host, answer: newAnswerer(), cancels: map[int]context.CancelFunc{}}
	b.turns.askForTurn = func() { b.tell("later") }
	b.tell("ready", export(b.request), export(b.cancel), export(func([]safejs.Value) error {
		b.turns.grant()
		return nil
	}))
	select {}
}

// export ends the program on an error. The page then starts a new worker.
func export(handle func(args []safejs.Value) error) safejs.Value {
	exported, err := safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		if err := handle(args); err != nil {
			log.Fatal(err)
		}
		return nil
	})
	if err != nil {
		log.Fatal(err)
	}
	return exported.Value()
}

func (b *bridge) tell(method string, args ...any) {
	if _, err := b.host.Call(method, args...); err != nil {
		log.Fatal(err)
	}
}

// request takes an id, a method, its parameters and a body of bytes.
func (b *bridge) request(args []safejs.Value) error {
	id, idErr := args[0].Int()
	method, methodErr := args[1].String()
	params, paramsErr := args[2].String()
	length, lengthErr := args[3].Length()
	body := make([]byte, length)
	_, copyErr := safejs.CopyBytesToGo(body, args[3])
	if err := errors.Join(idErr, methodErr, paramsErr, lengthErr, copyErr); err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(context.Background())
	b.cancels[id] = cancel
	go func() {
		defer cancel()
		defer delete(b.cancels, id)
		progress := func(interim []byte) { b.tell("reply", id, string(interim), false) }
		reply := b.answer(b.turns.begin(ctx), method, []byte(params), body, progress)
		b.tell("reply", id, string(reply), true)
	}()
	return nil
}

func (b *bridge) cancel(args []safejs.Value) error {
	id, err := args[0].Int()
	if cancel, running := b.cancels[id]; running {
		cancel()
	}
	return err
}
