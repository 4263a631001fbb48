package api_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"parikh/core/api"
)

func Example() {
	g, err := api.Read(api.Source{Text: "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id"})
	if err != nil {
		fmt.Println(err)
		return
	}
	ctx := context.Background()
	papers, _ := g.Automaton(ctx, api.AutomatonOptions{})
	small, _ := g.Automaton(ctx, api.AutomatonOptions{Kind: "small"})
	fmt.Println(g.Analyze(ctx).Width.Upper, papers.States(), small.States())
	// Output: 3 992 2
}

func TestASessionTurnsAPanicIntoAnErrorAndGoesOn(t *testing.T) {
	session := api.NewSession()
	call := func(method, args string) string {
		return string(session.Call(t.Context(), method, []byte(`{"args":`+args+`}`), []byte("S -> a S | b"), nil))
	}
	if reply := call("plot", `{"letters": []}`); !strings.HasPrefix(reply, `{"error":`) {
		t.Error(reply)
	}
	if reply := call("width", `{"seconds": 60}`); reply != `{"result":{"lower":1,"upper":1}}` {
		t.Error(reply)
	}
}
