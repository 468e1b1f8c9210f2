//@ rule: lexical.comment.nesting
// The slash of a closer cannot also begin an opener, nor the star of an opener a closer.
System.print(2 /* /* a */* b */ * 3) //> 6
System.print(2 /* /*/ a */ b */ + 3) //> 5
