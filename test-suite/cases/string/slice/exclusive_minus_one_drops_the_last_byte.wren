//@ rule: string.slice.negative, string.slice.exclusive
var word = "sails"
System.print(word[0...-1]) //> sail
System.print(word[-3...-1]) //> il
System.print(word[-5...5]) //> sails
