//@ rule: string.iterator.value-errors
var text = "abc"
System.print(text.iteratorValue(-3)) //> a
text.iteratorValue(-4) //! runtime error: Iterator out of bounds.
