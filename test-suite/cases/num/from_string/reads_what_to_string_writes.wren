//@ rule: num.from-string.decimal, num.from-string.words
for (value in [-17, 0.0625, 4.5e20, 3e-7, 1 / 0, -1 / 0]) {
  System.print(Num.fromString(value.toString) == value)
}
//> true
//> true
//> true
//> true
//> true
//> true
