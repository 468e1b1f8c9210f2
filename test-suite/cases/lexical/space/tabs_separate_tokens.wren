//@ rule: lexical.space.separates-tokens
// Tabs stand where spaces usually do.
var	draught		=	 	2
	System.print(draught) //> 2
