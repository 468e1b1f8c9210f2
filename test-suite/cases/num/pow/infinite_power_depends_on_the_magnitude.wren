//@ rule: num.pow.special
var endless = 1 / 0
for (base in [1.5, -1.5, 0.5, -0.5]) System.print([base.pow(endless), base.pow(-endless)])
//> [infinity, 0]
//> [infinity, 0]
//> [0, infinity]
//> [0, infinity]
