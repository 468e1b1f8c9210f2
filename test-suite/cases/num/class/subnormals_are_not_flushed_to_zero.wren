//@ rule: num.class.binary64
// The last positive power of two is 2^-1074.
var value = 1
var halvings = 0
while (value / 2 > 0) {
  value = value / 2
  halvings = halvings + 1
}
System.print(halvings) //> 1074
System.print(value > 0) //> true
