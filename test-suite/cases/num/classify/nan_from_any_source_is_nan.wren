//@ rule: num.classify.is-nan
var endless = 1 / 0
var results = [0 / 0, -(0 / 0), endless - endless, 1 % 0, (-1).sqrt, 2.asin]
System.print(results.map {|result| result.isNan }.join(" ")) //> true true true true true true
