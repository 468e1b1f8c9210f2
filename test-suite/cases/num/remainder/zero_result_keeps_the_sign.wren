//@ rule: num.remainder.sign
for (dividend in [12, -12, 0, -0]) {
  System.print("%(dividend % 4) %(dividend % -4)")
}
//> 0 0
//> -0 -0
//> 0 0
//> -0 -0
