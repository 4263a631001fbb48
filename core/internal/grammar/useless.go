package grammar

// Reachable marks the start symbol and the variables in sentential forms derived from it.
func (g *Grammar) Reachable() []bool {
	return g.reachableThrough(func(Production) bool { return true })
}

// Productive marks the variables that derive some word. It takes linear time.
func (g *Grammar) Productive() []bool {
	productive := make([]bool, len(g.Variables))
	unproven := make([]int, len(g.Productions))
	occursIn := make([][]int32, len(g.Variables))
	var found []Var
	settle := func(i int32) {
		if head := g.Productions[i].Head; unproven[i] == 0 && !productive[head] {
			productive[head] = true
			found = append(found, head)
		}
	}
	for i, p := range g.Productions {
		for _, s := range p.Body {
			if s.IsVar() {
				unproven[i]++
				occursIn[s.Var()] = append(occursIn[s.Var()], int32(i))
			}
		}
		settle(int32(i))
	}
	for next := 0; next < len(found); next++ {
		for _, i := range occursIn[found[next]] {
			unproven[i]--
			settle(i)
		}
	}
	return productive
}

// Useful marks the variables that occur in some parse tree of a word. None does when the language
// is empty.
func (g *Grammar) Useful() []bool {
	productive := g.Productive()
	if !productive[g.Start] {
		return make([]bool, len(g.Variables))
	}
	return g.reachableThrough(func(p Production) bool { return p.usesOnly(productive) })
}

// Trim returns the grammar without its useless variables. The start symbol always stays. Variables
// are renumbered, but every terminal keeps its number, so words and counts carry over.
func (g *Grammar) Trim() *Grammar {
	useful := g.Useful()
	var b Builder
	for _, name := range g.Terminals {
		b.Term(name)
	}
	renamed := make([]Var, len(g.Variables))
	for v, name := range g.Variables {
		if useful[v] || Var(v) == g.Start {
			renamed[v] = b.Var(name)
			b.grammar.Helper[renamed[v]] = g.Helper[v]
		}
	}
	var body []Symbol
	for _, p := range g.Productions {
		if !useful[p.Head] || !p.usesOnly(useful) {
			continue
		}
		body = body[:0]
		for _, s := range p.Body {
			if s.IsVar() {
				s = renamed[s.Var()].Symbol()
			}
			body = append(body, s)
		}
		b.Add(renamed[p.Head], body, p.Line)
	}
	return b.Build(renamed[g.Start])
}

func (p Production) usesOnly(allowed []bool) bool {
	for _, s := range p.Body {
		if s.IsVar() && !allowed[s.Var()] {
			return false
		}
	}
	return true
}

func (g *Grammar) reachableThrough(usable func(Production) bool) []bool {
	reached := make([]bool, len(g.Variables))
	reached[g.Start] = true
	queue := []Var{g.Start}
	for next := 0; next < len(queue); next++ {
		for _, i := range g.ProductionsOf(queue[next]) {
			if !usable(g.Productions[i]) {
				continue
			}
			for _, s := range g.Productions[i].Body {
				if s.IsVar() && !reached[s.Var()] {
					reached[s.Var()] = true
					queue = append(queue, s.Var())
				}
			}
		}
	}
	return reached
}
