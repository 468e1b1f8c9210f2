//@ rule: num.classify.is-integer
// The first is the largest number that has a fraction.
var sizes = [4503599627370495.5, 4503599627370496, 1e19, Num.largest]
for (size in sizes) System.print(size.isInteger)
//> false
//> true
//> true
//> true
