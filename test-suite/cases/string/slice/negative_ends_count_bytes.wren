//@ rule: string.slice.negative
var menu = "tea 3€"
System.print(menu[-4..-1]) //> 3€
System.print(menu[0...-3]) //> tea 3
