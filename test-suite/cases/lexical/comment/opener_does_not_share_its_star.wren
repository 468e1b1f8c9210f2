//@ rule: lexical.comment.block
// In /*/ the star belongs to the opener, so the comment goes on.
var oars = 2 /*/ + 100 */ * 2
System.print(oars) //> 4
