//@ rule: fibers.yield.keeps-state
// Both loops go on from where they were.
var squares = Fiber.new {
  for (file in "ab") {
    for (rank in 1..2) Fiber.yield("%(file)%(rank)")
  }
}
for (i in 1..4) System.print(squares.call() + ";")
//> a1;
//> a2;
//> b1;
//> b2;
