//@ rule: expressions.is.instance, string.iterate.sequence
for (value in ["", [], {}, 0..1]) System.print(value is Sequence)
//> true
//> true
//> true
//> true
for (value in [5, null, Num]) System.print(value is Sequence)
//> false
//> false
//> false
