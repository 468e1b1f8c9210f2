//@ rule: list.to-string.format, map.to-string.format, range.to-string.format
System.print([[], [[1]], {"k": [null]}, 1...2, List]) //> [[], [[1]], {k: [null]}, 1...2, List]
