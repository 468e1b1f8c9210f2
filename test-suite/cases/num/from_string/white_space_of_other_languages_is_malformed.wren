//@ rule: num.from-string.malformed
var spaces = [
  "\x01", "\x1c", "\x1f", "\x7f", "\x85", "\xa0", "\u0085", "\u00a0", "\u1680", "\u2003", "\u200b", "\u2028", "\u2029",
  "\u3000", "\ufeff", "\0"
]
for (index in 0...spaces.count) {
  if (Num.fromString(spaces[index] + "1") != null || Num.fromString("1" + spaces[index]) != null) System.print(index)
}
System.print(Num.fromString("1")) //> 1
