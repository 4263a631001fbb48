package reminder

import (
	"iter"
	"slices"

	"parikh/core/internal/grammar"
)

// A Move is one use of one of the paper's five rules.
type Move struct {
	// Rule runs from 1 to 5.
	Rule int
	// Production is an index into the grammar's productions; -1 for rule 5, which uses none.
	Production int32
	// Word is what the move reads: the terminals of the production.
	Word []grammar.Term
	To   Sequence
}

// Moves is the successor function of the paper's automaton, for a sequence that passes Check. It
// gives one move per rule, production and target: productions in written order, then targets by
// their new current variable.
func Moves(g *grammar.Grammar, s Sequence) []Move {
	var moves []Move
	add := func(rule int, production int32, word []grammar.Term, kept Sequence, next Pair) {
		if kept.occurrences(next.Current) < MaxOccurrences {
			moves = append(moves, Move{rule, production, word, append(slices.Clip(kept), next)})
		}
	}
	rest, last := s[:len(s)-1], s[len(s)-1]
	if last.Current == Bottom {
		if len(rest) > 0 {
			// Rule 5: the level is done, so the one above turns to a follow-up.
			for next := range Picks(rest[len(rest)-1].Followup) {
				add(5, -1, nil, rest[:len(rest)-1], next)
			}
		}
		return moves
	}
	for _, i := range g.ProductionsOf(last.Current) {
		body, word := g.Productions[i].Vars(), g.Productions[i].Terms()
		slices.Sort(body)
		switch hasVariables, hasFollowups := len(body) > 0, len(last.Followup) > 0; {
		case hasVariables && !hasFollowups:
			// Rule 1: nothing waits, so the body takes the place of the last pair.
			for next := range Picks(body) {
				add(1, i, word, rest, next)
			}
		case hasVariables && hasFollowups:
			// Rule 2: the last pair stays as a reminder, and the body opens a new level.
			for next := range Picks(body) {
				add(2, i, word, s, next)
			}
		case !hasVariables && !hasFollowups:
			// Rule 3: the level is done.
			add(3, i, word, rest, Pair{Current: Bottom})
		case !hasVariables && hasFollowups:
			// Rule 4: the current variable is done, and a follow-up takes its place.
			for next := range Picks(last.Followup) {
				add(4, i, word, rest, next)
			}
		}
	}
	return moves
}

// Picks yields the pairs (A, multiset ⊖ A) for each distinct A of a sorted multiset.
func Picks(multiset []grammar.Var) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for i, v := range multiset {
			if i > 0 && v == multiset[i-1] {
				continue
			}
			if !yield(Pair{v, slices.Concat(multiset[:i], multiset[i+1:])}) {
				return
			}
		}
	}
}
