//@ rule: string.slice.negative
var word = "seagull"
System.print(word[-4..5]) //> gul
System.print(word[3..-2]) //> gul
System.print(word[-4..-2]) //> gul
System.print(word[-7..-1]) //> seagull
