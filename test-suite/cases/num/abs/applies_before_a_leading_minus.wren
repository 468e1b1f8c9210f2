//@ rule: num.abs.result, num.arithmetic.negate, lexical.number.no-other-forms
// The minus is an operator, not part of the literal.
System.print(-9.abs) //> -9
System.print((-9).abs) //> 9
