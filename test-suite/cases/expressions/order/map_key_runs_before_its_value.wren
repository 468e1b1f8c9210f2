//@ rule: values.map.order
var words = ["a", "b", "c", "d"]
var pairs = {words.removeAt(0): words.removeAt(0), words.removeAt(0): words.removeAt(0)}
System.print([pairs["a"], pairs["c"]]) //> [b, d]
