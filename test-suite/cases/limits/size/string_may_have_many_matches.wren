//@ rule: string.split.result, string.replace.result, string.trim.white-space
// A port must not go one call deeper for each match.
var row = "a," * 100 * 110 + "a"
System.print(row.split(",").count) //> 11001
System.print(row.replace(",", "").bytes.count) //> 11001
var gap = " " * 100 * 110
System.print((gap + "x" + gap).trim()) //> x
