//@ rule: num.remainder.sign, num.to-string.special
for (dividend in [12, -12, 0, -0]) {
  System.print("%(dividend % 4) %(dividend % -4)")
}
//> 0 0
//> -0 -0
//> 0 0
//> -0 -0
