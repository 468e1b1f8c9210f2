//@ rule: range.to-string.format
// The text is built from parts, and whatever holds them meanwhile must be let go each time.
var letters = 0
for (n in 100...400) letters = letters + (n..n + 1).toString.count
System.gc()
System.print(letters) //> 2400
