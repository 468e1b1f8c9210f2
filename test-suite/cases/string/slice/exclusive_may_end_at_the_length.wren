//@ rule: string.slice.exclusive
var word = "jetty"
System.print(word[0...word.count]) //> jetty
System.print(word[4...word.count]) //> y
