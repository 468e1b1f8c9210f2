//@ rule: system.gc.unobservable
System.print([[1] + [2], "a" + "b", System.gc(), [3] + [4], "c" + "d"]) //> [[1, 2], ab, null, [3, 4], cd]
