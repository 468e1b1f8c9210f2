//@ rule: string.slice.inclusive
var word = "compass"
System.print(word[0..2]) //> com
System.print(word[2..4]) //> mpa
System.print(word[3..6]) //> pass
System.print(word[0..6]) //> compass
