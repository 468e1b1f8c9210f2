//@ rule: expressions.associativity.conditional
for (mark in [90, 70, 50, 10]) {
  System.print(mark > 80 ? "A" : mark > 60 ? "B" : mark > 40 ? "C" : "F")
}
//> A
//> B
//> C
//> F
