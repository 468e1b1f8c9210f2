//@ rule: control.continue.next-pass, control.break.exits
for (n in 1..20) {
  if (n % 2 == 0) continue else if (n > 7) break
  if (n == 3) continue
  System.print(n)
}
//> 1
//> 5
//> 7
