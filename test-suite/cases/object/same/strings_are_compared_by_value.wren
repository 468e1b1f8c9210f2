//@ rule: object.same.result
var word = "in" + "let"
System.print([Object.same(word, "inlet"), Object.same(word, "outlet")]) //> [true, false]
