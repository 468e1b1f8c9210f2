//@ rule: control.break.innermost
// The inner loop must not claim the break that precedes it.
for (n in 1..5) {
  if (n == 3) break
  while (true) break
  System.print(n)
}
//> 1
//> 2
