//@ rule: sequence.join.result
System.print(["a"].join("--")) //> a
System.print(["a", "b"].join("--")) //> a--b
System.print(["a", "b", "c"].join("--")) //> a--b--c
