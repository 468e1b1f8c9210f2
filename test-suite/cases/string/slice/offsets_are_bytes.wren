//@ rule: string.slice.inclusive, string.slice.exclusive
var place = "Ærøskøbing"
System.print(place[2..4]) //> rø
System.print(place[5...9]) //> skø
System.print(place[9..12]) //> bing
