package treewidth

import "parikh/core/internal/budget"

// A trial decides whether a graph has a decomposition within a width. Knowing the width lets it
// add forced edges and take the graph further apart before the exact search.
type trial struct {
	splitter
	width  int
	pieces []piece
	search decider // of the last piece
	steps  int64
}

func newTrial(m *budget.Meter, g *matrix, width int) *trial {
	t := &trial{splitter: splitter{m, width, newMatrix(g.n)}, width: width}
	start := m.Spent()
	for todo := []piece{wholePiece(g)}; len(todo) > 0 && t.lower == width && m.Err() == nil; {
		p := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		p.improve(m, width)
		for _, part := range t.split(p) {
			if part.n < p.n {
				todo = append(todo, part)
			} else {
				t.pieces = append(t.pieces, part)
			}
		}
	}
	t.steps = m.Spent() - start
	return t
}

func (t *trial) advance(until int64) verdict {
	defer func(start int64) { t.steps += t.m.Spent() - start }(t.m.Spent())
	for t.m.Err() == nil {
		if t.lower > t.width {
			return tooWide
		}
		if len(t.pieces) == 0 {
			return fits
		}
		p := t.pieces[len(t.pieces)-1]
		if t.search == nil {
			if t.search = newDecider(t.m, newQuotient(t.m, p.matrix), t.width); t.search == nil {
				return tooLarge
			}
		}
		if result := t.search.advance(until); result != fits {
			return result
		}
		p.triangulate(t.chordal, t.search.order())
		t.pieces, t.search = t.pieces[:len(t.pieces)-1], nil
	}
	return undecided
}

func (t *trial) order() []int { return t.chordal.perfectOrder() }
