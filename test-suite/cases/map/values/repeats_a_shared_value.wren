//@ rule: map.values.elements
for (element in {1: "x", 2: "x", 3: "x"}.values) System.print(element)
//> x
//> x
//> x
