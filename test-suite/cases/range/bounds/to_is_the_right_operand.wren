//@ rule: range.bounds.from-and-to
// An exclusive range reports the bound that it leaves out.
for (range in [2..7, 7..2, 2...7, 7...-2]) System.print(range.to)
//> 7
//> 2
//> 7
//> -2
