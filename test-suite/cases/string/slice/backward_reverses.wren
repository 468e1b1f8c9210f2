//@ rule: string.slice.backward
var word = "stressed"
System.print(word[7..0]) //> desserts
System.print(word[-1..-4]) //> dess
System.print(word[1..0]) //> ts
