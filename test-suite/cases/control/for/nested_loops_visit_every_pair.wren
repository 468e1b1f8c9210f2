//@ rule: control.for.each-element
for (file in ["a", "b"]) for (rank in 1..3) System.print("%(file)%(rank)")
//> a1
//> a2
//> a3
//> b1
//> b2
//> b3
