//@ rule: system.gc.unobservable
System.print([[1] + [2], "a" + "b", [System.gc()].count, [3] + [4], "c" + "d"]) //> [[1, 2], ab, 1, [3, 4], cd]
