//@ rule: num.classify.is-nan
var endless = 1 / 0
var results = [0 / 0, -(0 / 0), endless - endless, 1 % 0, (-1).sqrt, 2.asin]
for (result in results) System.print(result.isNan)
//> true
//> true
//> true
//> true
//> true
//> true
