package reminder

import (
	"math"
	"math/big"
)

// StateBound bounds the states of the paper's automaton for n variables, width d and degree m:
//
//	1 + 2n·(q + q² + … + q^2d), where q = d·C(d + max(m,0), d)
//
// A state lies in one of n bags, in which q pairs can be formed; it has at most 2d of them, and may
// end in (⊥, ∅). The paper's own n·d^(2d(m+1)) leaves out ⊥, short sequences and short multisets.
// The result can have millions of digits: ask StateBoundLog10 first.
func StateBound(n, d, m int) *big.Int {
	one := big.NewInt(1)
	q := new(big.Int).Binomial(int64(d+max(m, 0)), int64(d))
	q.Mul(q, big.NewInt(int64(d)))
	sum := big.NewInt(int64(2 * d))
	if q.Cmp(one) > 0 {
		sum.Exp(q, sum, nil).Sub(sum, one).Mul(sum, q).Quo(sum, new(big.Int).Sub(q, one))
	}
	return sum.Mul(sum, big.NewInt(int64(2*n))).Add(sum, one)
}

// StateBoundLog10 is the decimal logarithm of StateBound, in constant time.
func StateBoundLog10(n, d, m int) float64 {
	if n == 0 || d == 0 {
		return 0
	}
	logQ := math.Log10(float64(d)) + BinomialLog10(d+max(m, 0), d)
	logSum := math.Log10(float64(2 * d))
	if d > 1 || m > 0 {
		logTop := float64(2*d) * logQ
		logSum = logTop + math.Log10((1-math.Pow(10, -logTop))/(1-math.Pow(10, -logQ)))
	}
	logRest := math.Log10(float64(2*n)) + logSum
	return logRest + math.Log10(1+math.Pow(10, -logRest))
}

// BinomialLog10 is the decimal logarithm of C(n, k), in constant time.
func BinomialLog10(n, k int) float64 {
	logFactorial := func(x int) float64 {
		log, _ := math.Lgamma(float64(x) + 1)
		return log
	}
	return (logFactorial(n) - logFactorial(k) - logFactorial(n-k)) / math.Ln10
}
