//@ rule: string.slice.empty, string.slice.negative
var word = "tide"
System.print([word[3...-1] == "", word[-4...0] == ""]) //> [true, true]
System.print("t"[0...-1].isEmpty) //> true
