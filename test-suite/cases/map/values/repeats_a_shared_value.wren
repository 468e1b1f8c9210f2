//@ rule: map.values.elements
System.print({1: "x", 2: "x", 3: "x"}.values.join()) //> xxx
