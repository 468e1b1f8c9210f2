//@ rule: control.break.innermost
for (a in ["x", "y"]) {
  for (b in 1..9) {
    for (c in ["-", "="]) System.write(c)
    if (b == 2) break
  }
  System.print(a)
}
//> -=-=x
//> -=-=y
