//@ rule: string.iterate.reuse
var text = "⚓ab"
var start = text.iterate(null)
for (attempt in 1..2) System.print(text.iteratorValue(text.iterate(start)))
//> a
//> a
System.print(text.iteratorValue(start)) //> ⚓
