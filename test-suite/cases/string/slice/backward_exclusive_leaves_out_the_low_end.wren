//@ rule: string.slice.backward
var word = "spool"
System.print(word[4...0]) //> loop
System.print(word[1...0]) //> p
System.print(word[-1...-3]) //> lo
