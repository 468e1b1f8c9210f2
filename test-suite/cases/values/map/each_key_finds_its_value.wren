//@ rule: values.map.entries
var bells = {"noon": 8, "one": 2, "two": 4}
System.print([bells.count, bells["noon"], bells["one"], bells["two"]]) //> [3, 8, 2, 4]
