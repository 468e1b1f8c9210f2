//@ rule: lexical.space.separates-tokens
var decks = [ "upper" , "lower" ]
System . print ( decks [ 1 ] . count ) //> 5
System.print( - 3 .. 4 ) //> -3..4
