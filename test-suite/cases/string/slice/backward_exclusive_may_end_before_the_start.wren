//@ rule: string.slice.backward, string.slice.negative
// Here -6 stands for the offset just before 0.
var word = "spool"
System.print(word[4...-6]) //> loops
System.print(word[0...-6]) //> s
