//@ rule: string.code-points.count
System.print("a⚓b".codePoints.count) //> 3
