package study

import (
	"parikh/core/internal/budget"
	"parikh/core/internal/kinds"
	"parikh/core/internal/nfa"
)

// LivePart drops the states that cannot reach a final state, in linear time. A partial automaton
// stays as it is, since any of its states may yet be live.
func LivePart(a *kinds.Automaton) *nfa.NFA {
	if !a.Complete {
		return a.NFA
	}
	return a.Trim(budget.Endless())
}

// CountLive counts the marks that nfa.Live made.
func CountLive(live []bool) int {
	count := 0
	for _, isLive := range live {
		if isLive {
			count++
		}
	}
	return count
}
