//@ rule: string.slice.negative, string.slice.empty
// Dropping "the last zero bytes" this way drops them all.
var drop = 0
System.print("mast"[0...-drop].count) //> 0
System.print("mast"[-drop..1]) //> ma
