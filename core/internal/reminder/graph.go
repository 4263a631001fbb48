package reminder

import (
	"slices"

	"parikh/core/internal/budget"
	"parikh/core/internal/grammar"
	"parikh/core/internal/treewidth"
)

// NewGraph returns the reminder graph. It joins each port to the variables of the bodies that make
// it a port, and to all that those reach. When the graph has more than maxEdges edges, or the meter
// stops, the result is a subgraph and complete is false.
//
// There is one search per port, and every variable that it visits is a neighbour, so the time
// follows the number of edges and no n × n matrix is needed.
func NewGraph(m *budget.Meter, g *grammar.Grammar, maxEdges int) (graph *treewidth.Graph, complete bool) {
	edges, complete := findEdges(m, g, maxEdges)
	return treewidth.NewGraph(len(g.Variables), edges), complete
}

func findEdges(m *budget.Meter, g *grammar.Grammar, maxEdges int) (edges [][2]int32, complete bool) {
	s := newSearch(g)
	// An edge between two ports may be found from both ends; the earlier one tells the later.
	earlier := make([][]grammar.Var, len(g.Variables))
	joined := make([]bool, len(g.Variables))
	for _, port := range g.Ports() {
		if !s.from(m, port) {
			return edges, false
		}
		for _, v := range earlier[port] {
			joined[v] = true
		}
		if cap(edges)-len(edges) < len(s.found) {
			edges = slices.Grow(edges, max(len(s.found), min(len(edges), maxEdges-len(edges))))
		}
		for _, v := range s.found {
			if v == port || joined[v] {
				continue
			}
			if len(edges) >= maxEdges {
				return edges, false
			}
			edges = append(edges, [2]int32{int32(port), int32(v)})
			if v > port && len(s.bodiesWith[v]) > 0 {
				earlier[v] = append(earlier[v], port)
			}
		}
		for _, v := range earlier[port] {
			joined[v] = false
		}
		earlier[port] = nil
	}
	return edges, true
}

// A search finds, breadth first, the variables that one port is a reminder for.
type search struct {
	g *grammar.Grammar
	// The accessibility relation: v leads to accessible[first[v]:first[v+1]], without repeats.
	accessible []grammar.Var
	first      []int32
	// bodiesWith lists, for a port, the productions that make it one.
	bodiesWith [][]int32

	found []grammar.Var
	seen  []bool
	// parent is the variable through which one was found, or Bottom for one in a body.
	parent []grammar.Var
}

func newSearch(g *grammar.Grammar) *search {
	n := len(g.Variables)
	s := &search{
		g:          g,
		accessible: make([]grammar.Var, 0, len(g.Productions)),
		first:      make([]int32, n+1),
		bodiesWith: make([][]int32, n),
		found:      make([]grammar.Var, 0, n),
		seen:       make([]bool, n),
		parent:     make([]grammar.Var, n),
	}
	for v := range g.Variables {
		for _, i := range g.ProductionsOf(grammar.Var(v)) {
			s.visitBody(i)
			if g.Productions[i].Arity() < 2 {
				continue
			}
			for _, port := range g.Productions[i].Vars() {
				if bodies := s.bodiesWith[port]; len(bodies) == 0 || bodies[len(bodies)-1] != i {
					s.bodiesWith[port] = append(bodies, i)
				}
			}
		}
		s.accessible = append(s.accessible, s.found...)
		s.first[v+1] = int32(len(s.accessible))
		s.forget()
	}
	return s
}

// from fills s.found for a port, and reports whether the meter let it finish.
func (s *search) from(m *budget.Meter, port grammar.Var) bool {
	s.forget()
	for _, i := range s.bodiesWith[port] {
		s.visitBody(i)
		if !m.Spend(1 + len(s.g.Productions[i].Body)/4) {
			return false
		}
	}
	for next := 0; next < len(s.found); next++ {
		v := s.found[next]
		children := s.accessible[s.first[v]:s.first[v+1]]
		for _, child := range children {
			s.visit(child, v)
		}
		if !m.Spend(1 + len(children)/4) {
			return false
		}
	}
	return true
}

func (s *search) visitBody(production int32) {
	for _, symbol := range s.g.Productions[production].Body {
		if symbol.IsVar() {
			s.visit(symbol.Var(), Bottom)
		}
	}
}

func (s *search) visit(v, parent grammar.Var) {
	if !s.seen[v] {
		s.seen[v], s.parent[v] = true, parent
		s.found = append(s.found, v)
	}
}

func (s *search) forget() {
	for _, v := range s.found {
		s.seen[v] = false
	}
	s.found = s.found[:0]
}

// A Reason says why the reminder graph has an edge.
type Reason struct {
	// Production has two or more variable occurrences in its body.
	Production int32
	// Port is the end of the edge that stands in that body.
	Port grammar.Var
	// Path runs along the accessibility relation from a variable of the body to the other end of
	// the edge. It has length 1 when the two ends are siblings.
	Path []grammar.Var
}

// Explain gives a reason with a shortest path for the edge between u and v, if there is such an
// edge. It takes time linear in the grammar.
func Explain(g *grammar.Grammar, u, v grammar.Var) (Reason, bool) {
	if u == v {
		return Reason{}, false
	}
	s := newSearch(g)
	forward, isForward := s.reason(u, v)
	backward, isBackward := s.reason(v, u)
	if isBackward && (!isForward || len(backward.Path) < len(forward.Path)) {
		return backward, true
	}
	return forward, isForward
}

func (s *search) reason(port, other grammar.Var) (Reason, bool) {
	s.from(budget.Endless(), port)
	if !s.seen[other] {
		return Reason{}, false
	}
	var path []grammar.Var
	for v := other; v != Bottom; v = s.parent[v] {
		path = append(path, v)
	}
	slices.Reverse(path)
	bodies := s.bodiesWith[port]
	at := slices.IndexFunc(bodies, func(i int32) bool { return slices.Contains(s.g.Productions[i].Body, path[0].Symbol()) })
	return Reason{bodies[at], port, path}, true
}
