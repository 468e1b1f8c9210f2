//@ rule: string.slice.exclusive
var word = "compass"
System.print(word[0...1]) //> c
System.print(word[2...5]) //> mpa
System.print(word[0...6]) //> compas
